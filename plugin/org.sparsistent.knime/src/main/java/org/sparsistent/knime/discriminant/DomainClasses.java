package org.sparsistent.knime.discriminant;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.sparsistent.knime.port.ClassType;
import org.sparsistent.knime.table.RowReader;

/** The classes that a column's domain allows, which stay the same over the rounds of a loop whatever rows each has. */
final class DomainClasses {
    private DomainClasses() {}

    /** Before the rows are seen; empty where the domain does not tell them. */
    static List<String> expected(DataColumnSpec column) {
        ClassType type = ClassType.of(column.getType());
        List<String> known = with(List.of(), column);
        boolean nothingBetween = known.size() == 2 && type.isNumeric() && code(known, 1) - 1 == code(known, 0);
        return !type.isNumeric() || nothingBetween ? known : List.of();
    }

    /** Together with those that the rows have, sorted. */
    static List<String> with(List<String> learned, DataColumnSpec column) {
        ClassType type = ClassType.of(column.getType());
        DataColumnDomain domain = column.getDomain();
        Set<String> classes = new TreeSet<>(type.order());
        classes.addAll(learned);
        if (type == ClassType.BOOLEAN) {
            classes.addAll(List.of("false", "true"));
        } else if (domain.getValues() != null) {
            domain.getValues().stream()
                    .map(RowReader::text)
                    .filter(Objects::nonNull)
                    .forEach(classes::add);
        } else if (type.isNumeric() && domain.getLowerBound() != null && domain.getUpperBound() != null) {
            classes.addAll(List.of(
                    domain.getLowerBound().toString(), domain.getUpperBound().toString()));
            codesBetween(List.copyOf(classes)).mapToObj(Long::toString).forEach(classes::add);
        }
        return List.copyOf(classes);
    }

    /**
     * A domain of numbers has only bounds. Codes that count from 0 or 1 and fill more than half of their range are
     * taken to fill all of it, but not such as −1 and 1, or 10 and 20.
     */
    private static LongStream codesBetween(List<String> codes) {
        long first = code(codes, 0);
        long last = code(codes, codes.size() - 1);
        boolean counting = (first == 0 || first == 1) && last - first < 2L * codes.size() - 1;
        return counting ? LongStream.range(first, last) : LongStream.empty();
    }

    private static long code(List<String> codes, int place) {
        return Long.parseLong(codes.get(place));
    }
}
