package org.sparsistent.knime.framework;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;

/**
 * What a {@link Condition} is held against.
 *
 * @param parameters the node's settings, with its flow variables applied
 * @param inputs its inputs' specs, null where not connected
 */
record NodeState(NodeParameters parameters, PortObjectSpec[] inputs) {
    /** The fields of a class of parameters that are saved, inherited ones too. */
    static List<Field> settings(Class<?> parameters) {
        return Stream.<Class<?>>iterate(parameters, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Persist.class) || field.isAnnotationPresent(Persistor.class))
                .toList();
    }

    static String key(Field setting) {
        Persistor own = setting.getAnnotation(Persistor.class);
        return own == null
                ? setting.getAnnotation(Persist.class).configKey()
                : instance(own.value()).getConfigPaths()[0][0];
    }

    /** Makes a class that an annotation names, as KNIME does. */
    static <T> T instance(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Object value(Field setting) {
        try {
            setting.setAccessible(true);
            return setting.get(parameters);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    boolean isConnected(int port) {
        return inputs[port] != null;
    }

    /** Says which values the setting of this reference must have, if the node has it and it has none of them. */
    Optional<String> unmet(Class<?> reference, List<?> values) {
        return settings(parameters.getClass()).stream()
                .filter(field -> field.isAnnotationPresent(ValueReference.class)
                        && field.getAnnotation(ValueReference.class).value() == reference
                        && !values.contains(value(field)))
                .findFirst()
                .map(field -> "\"" + key(field) + "\" is "
                        + values.stream().map(Object::toString).collect(Collectors.joining(" or ")));
    }
}
