package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuestionnaireCommandsTest extends Commands {
    private static final String ANSWERS = IntStream.range(0, 60)
            .mapToObj(r -> (r * r % 7 % 3 + r % 2) + "," + (r * r % 11 % 2 + r % 2) + "," + (r % 6 == 0 ? "" : r % 5))
            .collect(Collectors.joining("\n", "a,b,c\n", "\n"));

    @Test
    void typesAreReportedAndOtherwiseSuggested() throws IOException {
        Run plain = run("precision", file(ANSWERS));
        assertTrue(plain.summary().get("note").getAsString().contains("auto"));
        Run automatic = run("covariance", file(ANSWERS), "--correlation", "auto", "--missing", "pairwise");
        assertEquals(3, automatic.summary().get("ordinal_variables").getAsInt());
        assertTrue(automatic.lines("variables.csv").get(3).endsWith(",ordinal,5"));
    }

    @Test
    void emNeedsPearson() throws IOException {
        Run em = run("cholesky", file(ANSWERS), "--missing", "em");
        assertEquals("em", em.summary().get("missing").getAsString());
        assertTrue(em.summary().get("warnings").toString().contains("10 missing values"));
        run("precision", file(ANSWERS), "--missing", "em", "--correlation", "auto")
                .refused("does not combine");
    }
}
