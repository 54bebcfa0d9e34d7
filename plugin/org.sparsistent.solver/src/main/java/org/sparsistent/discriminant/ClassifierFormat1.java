package org.sparsistent.discriminant;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.internal.Codec;

/** Reads the positional body of format version 1, which holds each Ω written out. */
final class ClassifierFormat1 {
    private ClassifierFormat1() {}

    static Classifier read(DataInputStream in) throws IOException {
        Analysis analysis = Analysis.valueOf(Codec.TEXT.read(in));
        String classColumn = Codec.TEXT.read(in);
        List<String> columns = Codec.TEXTS.read(in);
        Mixture mixture = new Mixture(Codec.TEXTS.read(in), Codec.NUMBERS.read(in), readClasses(analysis, in));
        return new Classifier(
                analysis,
                classColumn,
                columns,
                mixture,
                Optional.empty(),
                List.of(),
                Codec.TEXTS.read(in),
                History.unknown(analysis));
    }

    private static List<ClassModel> readClasses(Analysis analysis, DataInputStream in) throws IOException {
        List<ClassModel> classes = new ArrayList<>();
        LowerTriangle precision = null;
        for (int left = Codec.readCount(in); left > 0; left--) {
            String name = Codec.TEXT.read(in);
            double prior = in.readDouble();
            double[] means = Codec.NUMBERS.read(in);
            if (analysis == Analysis.QUADRATIC || precision == null) {
                precision = SparseMatrices.CODEC.read(in);
            }
            classes.add(new ClassModel(name, prior, means, GaussianModels.ofPrecision(precision, in.readDouble())));
        }
        return List.copyOf(classes);
    }
}
