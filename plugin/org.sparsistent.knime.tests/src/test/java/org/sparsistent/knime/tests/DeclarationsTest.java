package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.annotation.Retention;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.KNIMEConstants;
import org.osgi.framework.FrameworkUtil;

/** Holds every compile-only declaration against the real class. */
class DeclarationsTest {
    private static final int ACCESS = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;

    @Test
    void everyDeclarationIsTrueOfKnime() throws Exception {
        assumeTrue(KNIMEConstants.VERSION.startsWith("5.8."), "The declarations are those of KNIME 5.8.");
        Path classes = Flow.PROJECT.resolve("plugin/knime-declarations/target/classes");
        List<String> drift = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes);
                URLClassLoader declared =
                        new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            List<String> names = files.map(file -> classes.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.replaceAll("\\.class$", "").replaceAll("[/\\\\]", "."))
                    .toList();
            assertTrue(names.size() > 100, "the declarations were not built");
            for (String name : names) {
                Class<?> declaration = declared.loadClass(name);
                Set<String> claims = facts(declaration, declaration);
                claims.removeAll(facts(FrameworkUtil.getBundle(getClass()).loadClass(name), declaration));
                claims.forEach(claim -> drift.add(name + ": " + claim));
            }
        }
        assertEquals(List.of(), drift);
    }

    /** All that compiled code can depend on. Of constants, only those in the declaration are read. */
    private static Set<String> facts(Class<?> type, Class<?> declaration) throws ReflectiveOperationException {
        Set<String> facts = new TreeSet<>();
        Retention retention = type.getAnnotation(Retention.class);
        facts.add("kind " + List.of(type.isInterface(), type.isEnum(), type.isRecord(), type.isAnnotation()));
        facts.add("modifiers " + Modifier.toString(type.getModifiers() & (type.isEnum() ? Modifier.PUBLIC : ACCESS)));
        facts.add("retention " + (retention == null ? null : retention.value()));
        addSupertypes(type, facts);
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add(describe(field) + " " + field.getType().getName());
                boolean constant = field.getType().isPrimitive() || field.getType() == String.class;
                if (constant
                        && Arrays.stream(declaration.getFields())
                                .anyMatch(f -> f.getName().equals(field.getName()))) {
                    facts.add(field.getName() + " = " + field.get(null));
                }
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .filter(DeclarationsTest::isVisible)
                .forEach(code -> facts.add(describe(code)
                        + Arrays.toString(code.getParameterTypes())
                        + (code instanceof Method method
                                ? method.getReturnType() + " default " + method.getDefaultValue()
                                : "")));
        return facts;
    }

    private static void addSupertypes(Class<?> type, Set<String> facts) {
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .forEach(parent -> {
                    facts.add("is a " + parent.getName());
                    addSupertypes(parent, facts);
                });
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    private static String describe(Member member) {
        return Modifier.toString(member.getModifiers() & ACCESS) + " " + member.getName();
    }
}
