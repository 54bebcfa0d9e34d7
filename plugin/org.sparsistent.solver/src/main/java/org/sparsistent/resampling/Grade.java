package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a CS coefficient allows by custom. */
enum Grade {
    GOOD(0.5, "can be interpreted"),
    ACCEPTABLE(0.25, "can be interpreted with care"),
    UNSTABLE(0, "should not be interpreted");

    private final double least;
    private final String advice;

    Grade(double least, String advice) {
        this.least = least;
        this.advice = advice;
    }

    static Grade of(double coefficient) {
        return Stream.of(values())
                .filter(grade -> coefficient >= grade.least)
                .findFirst()
                .orElseThrow();
    }

    /** One sentence on the nodes' measures among some coefficients. */
    static String verdict(Map<String, Double> coefficients) {
        if (coefficients.isEmpty()) {
            return "Whether the centralities can be interpreted was not tested, since case dropping is off.";
        }
        Map<Grade, List<String>> graded = new EnumMap<>(Grade.class);
        coefficients.forEach((measure, coefficient) -> {
            if (!measure.equals(CaseDropping.EDGES)) {
                // Rounded down, so that no figure seems to reach a grade that it misses.
                double shown = Math.floor(100 * coefficient + 1e-9) / 100;
                graded.computeIfAbsent(of(coefficient), grade -> new ArrayList<>())
                        .add(String.format(Locale.ROOT, "%s (CS %.2f)", measure.replace('_', ' '), shown));
            }
        });
        return graded.entrySet().stream()
                .map(own -> "by " + String.join(", ", own.getValue()).replaceFirst(", ([^,]*)$", " and $1") + " "
                        + own.getKey().advice)
                .collect(Collectors.joining("; that ", "The order of the variables ", "."));
    }
}
