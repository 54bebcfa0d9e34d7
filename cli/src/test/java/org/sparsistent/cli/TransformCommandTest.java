package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TransformCommandTest extends Commands {
    private static final String RESULT = "transformed.csv";

    @Test
    void onlyTheIncludedColumnsChangeAndAllKeepTheirPlaces() throws IOException {
        Path prices = file("""
                ;id;a;note;"b, c";age;note;none
                r1;007;100;x;8;-,5;p;
                r2;008;125;=1+1;NA;30,5;q;
                r3;009;62,5;"y, z";2;-1e3;;
                r4;010;-99;;3;-4;r;
                """);
        Run run = run("transform", prices, "--to", "returns", "--exclude", "id,age", "--na-values=-99");
        assertEquals("""
                ,id,a,note,"b, c",age,note,none
                r2,008,0.25,'=1+1,,30.5,q,
                r3,009,-0.5,"y, z",,-1000.0,,
                r4,010,,,0.5,-4,r,
                """, run.text(RESULT));
        assertEquals("", run.err());
        assertTrue(run.out().contains("2 columns, 3 rows") && run.out().contains("\"id\", \"note\""), run.out());
    }

    @Test
    void aTransposedTableIsWrittenWithItsVariablesInColumns() throws IOException {
        Path counts = file("gene,Length,s1,s2\ng1,900,0,7\ng2,1500,4,7\n");
        Run run = run("transform", counts, "--to", "log-ratios", "--transpose", "--exclude", "Length");
        List<String> lines = run.lines(RESULT);
        assertEquals(List.of("row_name,g1,g2", "s2,0,0"), List.of(lines.get(0), lines.get(2)));
        assertEquals(Math.log(3), Double.parseDouble(lines.get(1).split(",")[2]), 1e-14);
        assertTrue(run.out().contains("pseudocount 0.5"), run.out());
    }

    @Test
    void labelsThatCarryANumberStayText() throws IOException {
        Path table = file("arm,a\n1 - placebo,5%\n2 - drug,5%\n1 - placebo,10%\n");
        assertEquals(
                "arm,a\n2 - drug,0\n1 - placebo,0.05\n",
                run("transform", table, "--to", "differences").text(RESULT));
    }

    @Test
    void aRefusalNamesTheCellAndLeavesNothing() throws IOException {
        Path table = file("day,a,b\nMon,1,2\nTue,3,0\n");
        run("transform", table, "--to", "log-returns").refused("\"b\" has 0 in row 2 (line 3, \"Tue\")");
        run("transform", table, "--to", "log", "--exclude", "a,b").refused("No column");
        run("transform", table, "--to", "logit").refused("log-ratios");
    }

    @Test
    void aTableWithoutRowsKeepsItsHeader() throws IOException {
        Run run = run("transform", file("a,b\n"), "--to", "differences");
        assertEquals("a,b\n", run.text(RESULT));
        assertTrue(run.err().contains("no rows"), run.err());
    }

    @Test
    void aTableLargerThanTheHeapIsStreamed() throws Exception {
        Path tall = scratch.resolve("tall.csv");
        String note = "x".repeat(2000);
        try (Writer out = Files.newBufferedWriter(tall)) {
            out.write("note,a,b\n");
            for (int i = 0; i < 40_000; i++) {
                out.write(note + "," + i % 7 + "," + i % 5 + "\n");
            }
        }
        Process process = java(Main.class, "transform", tall, "--to", "log-ratios", "--out", scratch)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        try (Stream<String> lines = Files.lines(scratch.resolve(RESULT))) {
            assertEquals(40_001, lines.count());
        }
    }
}
