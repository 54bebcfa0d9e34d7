package org.sparsistent.knime.framework;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.sparsistent.run.Wording;

/** Finds the settings that a flow variable controls to no effect, which the dialog hides along with their bindings. */
final class IdleBindings {
    private final NodeState state;
    private final Set<String> bound;
    private final List<String> shownFilters = new ArrayList<>();
    private final Map<String, List<String>> keysByRequirement = new LinkedHashMap<>();

    private IdleBindings(NodeState state, Set<String> bound) {
        this.state = state;
        this.bound = bound;
    }

    /** The warnings for the node that KNIME is configuring on this thread. */
    static List<String> warnings(NodeState state) throws InvalidSettingsException {
        NodeContext context = NodeContext.getContext();
        if (context == null || !(context.getNodeContainer() instanceof SingleNodeContainer node)) {
            return List.of();
        }
        Set<String> bound = node.getVariableControlledModelSettings();
        if (bound.isEmpty()) {
            return List.of();
        }
        IdleBindings idle = new IdleBindings(state, bound);
        NodeState.settings(state.parameters().getClass()).forEach(idle::inspect);
        idle.inspectFilters();
        return idle.keysByRequirement.entrySet().stream()
                .map(entry -> warning(entry.getValue(), entry.getKey()))
                .toList();
    }

    private static String warning(List<String> keys, String requirement) {
        boolean one = keys.size() == 1;
        return (one ? "The flow variable bound to " : "The flow variables bound to ")
                + keys.stream().map(Wording::quote).collect(Collectors.joining(", ")) + (one ? " has" : " have")
                + " no effect unless " + requirement + ". Change that, or remove the binding.";
    }

    /** KNIME names a nested setting by its innermost key. */
    private void inspect(Field setting) {
        Stream<AnnotatedElement> section =
                Stream.ofNullable(setting.getAnnotation(Layout.class)).map(Layout::value);
        Optional<String> requirement = Stream.concat(section, Stream.of(setting))
                .flatMap(owner -> Stream.ofNullable(owner.getAnnotation(Effect.class)))
                .flatMap(effect -> unmet(effect.predicate()).stream())
                .findFirst();
        requirement.ifPresent(unmet -> note(keys(setting), unmet));
        if (setting.getType() == ColumnFilter.class && requirement.isEmpty()) {
            shownFilters.add(NodeState.key(setting));
        }
    }

    /**
     * Column filters share their inner keys, so one is idle only if it is in all of them. The type of a filter's mode
     * is not public, so it is read as it is saved.
     */
    private void inspectFilters() throws InvalidSettingsException {
        if (shownFilters.isEmpty()) {
            return;
        }
        NodeSettings saved = new NodeSettings("parameters");
        NodeParametersUtil.saveSettings(state.parameters().getClass(), state.parameters(), saved);
        Set<String> modes = new HashSet<>();
        for (String key : shownFilters) {
            modes.add(saved.getNodeSettings(key).getString("mode"));
        }
        String modeIs = "\"mode\" of \"" + String.join("\" or \"", shownFilters) + "\" is ";
        if (!modes.contains("MANUAL")) {
            note(List.of("manuallySelected", "manuallyDeselected", "includeUnknownColumns"), modeIs + "MANUAL");
        }
        if (!modes.contains("WILDCARD") && !modes.contains("REGEX")) {
            note(List.of("pattern", "isCaseSensitive", "isInverted"), modeIs + "WILDCARD or REGEX");
        }
        if (!modes.contains("TYPE")) {
            note(List.of("selectedTypes"), modeIs + "TYPE");
        }
    }

    private static List<String> keys(Field setting) {
        Stream<Field> ofElements = NodeState.settings(setting.getType().getComponentType()).stream();
        return Stream.concat(Stream.of(setting), ofElements).map(NodeState::key).toList();
    }

    private void note(List<String> keys, String requirement) {
        keys.stream().filter(bound::contains).forEach(key -> keysByRequirement
                .computeIfAbsent(requirement, absent -> new ArrayList<>())
                .add(key));
    }

    private Optional<String> unmet(Class<?> predicate) {
        if (BooleanReference.class.isAssignableFrom(predicate)) {
            return state.unmet(predicate, List.of(true));
        }
        return NodeState.instance(predicate.asSubclass(Condition.class)).unmet(state);
    }
}
