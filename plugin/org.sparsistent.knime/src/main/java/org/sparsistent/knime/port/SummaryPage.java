package org.sparsistent.knime.port;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sparsistent.run.Wording;

/** Builds a port's page, which has no script and requests nothing. All text is escaped. */
final class SummaryPage {
    /** Enough to read through, and a page stays small at any number of columns. */
    private static final int MOST_NAMES = 200;

    /** The title keeps to the left, since KNIME's buttons float over the middle of the first line. */
    private static final String HEAD = """
            <!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Sparsistent</title><style>
            body { margin: 4px 16px 12px; font: 13px/1.45 Roboto, system-ui, sans-serif; color: #222; background: #fff }
            main { display: flex; flex-wrap: wrap; gap: 14px 40px }
            section { max-width: 100%; overflow-x: auto; overflow-wrap: anywhere }
            h1 { display: flex; align-items: center; min-height: 36px; max-width: calc(50% - 120px); margin: 0 0 4px;
              font-size: 14px; line-height: 1.2; overflow-wrap: anywhere }
            h2 { margin: 0 0 4px; font-size: 13px }
            p, ul { margin: 4px 0; max-width: 110ch }
            ul { padding-left: 18px }
            table { border-collapse: collapse; overflow-wrap: normal }
            th, td { padding: 2px 16px 2px 0; border-top: 1px solid #e3e3e3; text-align: left }
            th { font-weight: normal; color: #595959 }
            .number { text-align: right; font-variant-numeric: tabular-nums }
            .wide { flex-basis: 100% }
            .small p { max-width: 30ch }
            svg { display: block }
            .warnings { padding: 6px 10px; border-left: 4px solid #e69f00; background: #fdf4e0 }
            @media (height < 520px) {
              .warnings { display: flex; gap: 8px; padding: 2px 10px }
              .warnings h2 { flex: none; margin: 0 }
              .warnings ul { min-width: 0; max-width: none; margin: 0; padding: 0; list-style: none }
              .warnings:not(:hover) li { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
              .wide:not(.warnings) { order: 1 }
              main { gap: 8px 28px }
            }
            </style></head><body>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    SummaryPage(String title) {
        html.append(element("h1", title)).append("<main>");
    }

    /** Adds nothing where there are none. */
    SummaryPage warnings(List<String> warnings) {
        return list("wide warnings", "Warnings", warnings);
    }

    /** Adds nothing where there are none. */
    SummaryPage remarks(String heading, List<String> remarks) {
        return list("wide", heading, remarks);
    }

    private SummaryPage list(String style, String heading, List<String> items) {
        String content = items.stream().map(item -> element("li", item)).collect(Collectors.joining());
        return items.isEmpty() ? this : section(style, heading, "<ul>" + content + "</ul>");
    }

    /** Labelled values, but for those that are null. */
    SummaryPage facts(String heading, Map<String, ?> facts) {
        String rows = facts.entrySet().stream()
                .filter(fact -> fact.getValue() != null)
                .map(fact -> "<tr>" + element("th", fact.getKey()) + element("td", fact.getValue()) + "</tr>")
                .collect(Collectors.joining());
        return rows.isEmpty() ? this : section("", heading, "<table>" + rows + "</table>");
    }

    /** A table and a note beneath it; nothing where there are no rows. */
    SummaryPage table(String heading, List<String> header, List<List<Object>> rows, String note) {
        return table("wide", heading, header, rows, note);
    }

    /** The same, beside its neighbours where there is room. */
    SummaryPage smallTable(String heading, List<String> header, List<List<Object>> rows, String note) {
        return table("small", heading, header, rows, note);
    }

    /** A drawing, which is not escaped and so must hold no text of the user's. */
    SummaryPage figure(String heading, String svg) {
        return section("", heading, svg);
    }

    private SummaryPage table(String style, String heading, List<String> header, List<List<Object>> rows, String note) {
        if (rows.isEmpty()) {
            return this;
        }
        StringBuilder table = new StringBuilder("<table><tr>");
        for (int j = 0; j < header.size(); j++) {
            table.append(cell("th", header.get(j), rows.get(0).get(j)));
        }
        for (List<Object> row : rows) {
            table.append("</tr><tr>");
            row.forEach(value -> table.append(cell("td", value, value)));
        }
        return section(style, heading, table + "</tr></table>" + element("p", note));
    }

    /** The first of many names; nothing where there are none. */
    SummaryPage names(String heading, List<String> names) {

        return names.isEmpty() ? this : section("wide", heading, element("p", Wording.list(names, MOST_NAMES)));
    }

    private SummaryPage section(String style, String heading, String content) {
        html.append("<section class=\"" + style + "\">" + element("h2", heading) + content + "</section>");
        return this;
    }

    String html() {
        return html + "</main></body></html>";
    }

    private static String cell(String tag, Object value, Object alignedLike) {
        String style = alignedLike instanceof Number ? " class=\"number\"" : "";
        return "<" + tag + style + ">" + escaped(value) + "</" + tag + ">";
    }

    private static String element(String tag, Object value) {
        return cell(tag, value, null);
    }

    private static String escaped(Object value) {
        return text(value).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String text(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number == 0 || Math.abs(number) >= 1e-4
                    ? Wording.number(number)
                    : String.format(Locale.ROOT, "%.1e", number);
        }
        if (value instanceof Integer || value instanceof Long) {
            return String.format(Locale.ROOT, "%,d", value);
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value == null || value instanceof Double ? "–" : value.toString();
    }
}
