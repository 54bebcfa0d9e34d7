package org.sparsistent.cli.csv.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The labels that stand for numbers in one variable, judged by its first cells. Numbered labels count only where words
 * and numbers determine each other, which sets them apart from "Patient 12" and "10 mg".
 */
public final class RatingScale {
    /** Eleven levels, and a few codes for no answer. */
    public static final int MOST_LEVELS = 15;

    private final Levels levels;
    private final Map<String, NumberedLabel> labels = new HashMap<>();
    private final boolean declared;
    private final boolean consistent;
    private final boolean numbered;

    /** Takes the cells as a record. A numbered label counts only if it occurs {@code leastCount} times. */
    public RatingScale(Cells cells, Levels levels, int leastCount) {
        this.levels = levels;
        Map<String, Integer> words = new HashMap<>();
        TreeSet<Double> numbers = new TreeSet<>();
        boolean anyLevel = false;
        boolean anyLevelLikeMissing = false;
        for (int k = 0; k < cells.count(); k++) {
            Cells.Kind kind = cells.kind(k);
            if (kind == Cells.Kind.NUMBER) {
                numbers.add(cells.anyNumber(k));
            } else if (levels.contains(cells.text(k))) {
                anyLevel |= kind == Cells.Kind.WORD;
                anyLevelLikeMissing |= kind == Cells.Kind.MISSING;
            } else if (kind == Cells.Kind.WORD) {
                words.merge(cells.text(k), 1, Integer::sum);
            }
        }
        // "None" is a level among labels, and a missing cell among numbers.
        declared = anyLevel || anyLevelLikeMissing && numbers.isEmpty() && words.isEmpty();
        words.forEach((text, count) -> NumberedLabel.of(text)
                .filter(label -> count >= leastCount)
                .ifPresent(label -> labels.put(text, label)));
        labels.values().forEach(label -> numbers.add((double) label.number()));
        consistent = numbers.size() <= MOST_LEVELS
                && numbers.stream().allMatch(number -> number % 1 == 0)
                && labels.values().stream().allMatch(this::agrees);
        numbered = consistent
                && labels.values().stream()
                                .map(NumberedLabel::number)
                                .distinct()
                                .count()
                        > 1
                && labels.keySet().stream().anyMatch(text -> words.get(text) > 1)
                && (labels.values().stream().noneMatch(NumberedLabel::doubtful) || isARun(numbers));
    }

    /** A quick test of a cell of a known kind, which spares most columns a closer look. */
    public static boolean mayBeLabel(Cells record, int cell, Cells.Kind kind, Levels levels) {
        return kind != Cells.Kind.NUMBER
                && record.length(cell) > 0
                && (levels.contains(record.text(cell))
                        || kind == Cells.Kind.WORD
                                && NumberedLabel.of(record.text(cell)).isPresent());
    }

    /** Before the columns are known: the declared labels, and the numbered ones that repeat as no name does. */
    static Set<String> likelyLabels(List<Cells> records, Levels levels) {
        Set<String> seen = new HashSet<>();
        Set<String> labels = new HashSet<>();
        for (Cells record : records) {
            IntStream.range(0, record.count())
                    .filter(j -> record.length(j) > 0 && !record.isShortNumber(j))
                    .mapToObj(record::text)
                    .filter(text ->
                            levels.contains(text) || NumberedLabel.of(text).isPresent() && !seen.add(text))
                    .forEach(labels::add);
        }
        return labels;
    }

    /** Whether the numbers, but for codes such as 99, are three or more without a gap. */
    private static boolean isARun(TreeSet<Double> numbers) {
        Set<Double> levels = numbers.subSet(-(double) MOST_LEVELS, (double) MOST_LEVELS);
        return levels.size() > 2
                && levels.stream().filter(level -> !levels.contains(level + 1)).count() == 1;
    }

    private boolean agrees(NumberedLabel label) {
        return labels.values().stream()
                .allMatch(known ->
                        known.number() == label.number() == known.words().equals(label.words()));
    }

    /** Whether its labels are those of --levels. */
    public boolean isDeclared() {
        return declared;
    }

    /** Whether its labels carry their numbers. */
    public boolean isNumbered() {
        return numbered && !declared;
    }

    /** Whether a text is one of the labels that show this to be a scale. */
    public boolean has(String text) {
        return declared ? levels.contains(text) : numbered && labels.containsKey(text);
    }

    /**
     * The number in a label; NaN if it has none, or contradicts the other cells. A few rows need not prove the scale:
     * they may be new rows for a model, or hold just one end of a scale whose other levels are plain numbers.
     *
     * @param onlyText whether the variable's cells are mostly text
     */
    public double numberIn(String text, boolean onlyText) {
        // A label that is new is kept, so that later ones must agree with it too.
        return Optional.ofNullable(labels.computeIfAbsent(
                        text, key -> NumberedLabel.of(key).filter(this::agrees).orElse(null)))
                .filter(label -> consistent && (numbered || onlyText || !label.doubtful()))
                .map(label -> (double) label.number())
                .orElse(Double.NaN);
    }
}
