package org.sparsistent.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the settings in docs/nodes.md to the dialogs that KNIME made, which the node tests keep as JSON. */
class NodeReferenceTest {
    private static final List<String> ESTIMATORS = List.of("SparsePrecision", "SparseCovariance", "SparseCholesky");

    /** The nodes whose settings stand under each heading that is not one node's name. */
    private static final Map<String, List<String>> SHARED = Map.of(
            "All four estimators",
            Stream.concat(ESTIMATORS.stream(), Stream.of("SparseNeighbourhood")).toList(),
            "Precision, Covariance/Correlation and Cholesky",
            ESTIMATORS,
            "Sparse Neighbourhood Selection",
            List.of("SparseNeighbourhood"),
            "Discriminant Learner (Sparse)",
            List.of("SparseDiscriminantLearner"),
            "Discriminant Predictor (Sparse)",
            List.of("SparseDiscriminantPredictor"),
            "Precision and Covariance/Correlation",
            ESTIMATORS.subList(0, 2),
            "Sparse Covariance/Correlation",
            ESTIMATORS.subList(1, 2),
            "Stability and Comparison",
            List.of("SparseNetworkStability", "SparseNetworkComparison"),
            "A table of communities",
            List.of("SparseNetworkExport", "SparseNetworkStability", "SparseNetworkComparison"));

    /** Each node's settings by key, as their label and values. */
    private static Map<String, String> documented() {
        Map<String, String> settings = new TreeMap<>();
        for (String section : Manual.text(Path.of("docs/nodes.md")).split("\n### ")) {
            String heading = section.lines().findFirst().orElseThrow();
            for (List<String> row : Manual.rows(section, "label")) {
                for (String node : SHARED.getOrDefault(heading, List.of(heading.replace(" ", "")))) {
                    settings.merge(node + " " + row.get(1), row.get(0) + " | " + row.get(2), String::concat);
                }
            }
        }
        return settings;
    }

    private static Map<String, String> inDialogs() {
        Map<String, String> settings = new TreeMap<>();
        for (Path file : Manual.files("plugin/org.sparsistent.knime.tests/fixtures/dialogs", ".json")) {
            JsonObject dialog = JsonParser.parseString(Manual.text(file)).getAsJsonObject();
            JsonObject keys = fields(dialog, "persist");
            fields(dialog, "schema").asMap().forEach((name, field) -> {
                if (!field.getAsJsonObject().has("title")) {
                    return; // A message, and no setting.
                }
                JsonObject stored = keys.getAsJsonObject(name);
                String key = stored.get(stored.has("configKey") ? "configKey" : "configPaths")
                        .getAsString();
                String label = field.getAsJsonObject().get("title").getAsString()
                        + (isAdvanced(dialog.get("ui_schema"), name, false) ? " ⚙" : "");
                settings.put(
                        file.getFileName().toString().replace(".json", " `" + key + "`"),
                        label + " | " + values(field.getAsJsonObject()));
            });
        }
        return settings;
    }

    private static JsonObject fields(JsonObject dialog, String part) {
        return dialog.getAsJsonObject(part)
                .getAsJsonObject("properties")
                .getAsJsonObject("model")
                .getAsJsonObject("properties");
    }

    /** Whether the field's control, or a section around it, is marked so. */
    private static boolean isAdvanced(JsonElement layout, String field, boolean within) {
        JsonObject element = layout.getAsJsonObject();
        boolean marked = within
                || element.has("options") && element.getAsJsonObject("options").has("isAdvanced");
        return element.has("elements")
                ? element.getAsJsonArray("elements").asList().stream()
                        .anyMatch(inner -> isAdvanced(inner, field, marked))
                : marked && element.get("scope").getAsString().endsWith("/" + field);
    }

    /** The default in bold, among the choices if there are any. Lists and empty texts have none. */
    private static String values(JsonObject field) {
        JsonElement usual = field.get("default");
        if (field.has("oneOf")) {
            return field.getAsJsonArray("oneOf").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(choice -> (choice.get("const").equals(usual) ? "**%s** `%s`" : "%s `%s`")
                            .formatted(
                                    choice.get("title").getAsString(),
                                    choice.get("const").getAsString()))
                    .collect(Collectors.joining(", "));
        }
        if (!usual.isJsonPrimitive() || usual.getAsString().isEmpty()) {
            return "";
        }
        return "**%s**"
                .formatted(
                        switch (field.get("type").getAsString()) {
                            case "boolean" -> usual.getAsBoolean() ? "on" : "off";
                            case "string" -> usual.getAsString();
                            default ->
                                usual.getAsBigDecimal().stripTrailingZeros().toPlainString();
                        });
    }

    @Test
    void givesEverySettingItsLabelKeyAndValues() {
        Map<String, String> documented = documented();
        Map<String, String> real = inDialogs();
        assertEquals(real.keySet(), documented.keySet());
        real.forEach((setting, text) -> assertEquals(text, documented.get(setting), setting));
    }
}
