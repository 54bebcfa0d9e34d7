package org.sparsistent.discriminant;

import static org.sparsistent.run.internal.StoredFormat.readNumbers;
import static org.sparsistent.run.internal.StoredFormat.readText;
import static org.sparsistent.run.internal.StoredFormat.readTexts;
import static org.sparsistent.run.internal.StoredFormat.writeNumbers;
import static org.sparsistent.run.internal.StoredFormat.writeText;
import static org.sparsistent.run.internal.StoredFormat.writeTexts;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.internal.StoredFormat;

/** The stored form of a classifier. A change to it needs a new version, and the old one must still be read. */
final class ClassifierFormat {
    private static final StoredFormat FORMAT = new StoredFormat("classifier", 1);

    private ClassifierFormat() {}

    static void write(Classifier classifier, OutputStream stream) throws IOException {
        FORMAT.write(stream, out -> {
            writeText(out, classifier.analysis().name());
            writeText(out, classifier.classColumn());
            writeTexts(out, classifier.columns());
            writeTexts(out, classifier.mixture().variables());
            writeNumbers(out, classifier.mixture().deviations());
            writeClasses(classifier.analysis(), classifier.mixture().classes(), out);
            writeTexts(out, classifier.warnings());
        });
    }

    static Classifier read(InputStream stream) throws IOException {
        return FORMAT.read(stream, (in, version) -> {
            Analysis analysis = Analysis.valueOf(readText(in));
            String classColumn = readText(in);
            List<String> columns = readTexts(in);
            Mixture mixture = new Mixture(readTexts(in), readNumbers(in), readClasses(analysis, in));
            return new Classifier(analysis, classColumn, columns, mixture, readTexts(in));
        });
    }

    private static void writeClasses(Analysis analysis, List<ClassModel> classes, DataOutputStream out)
            throws IOException {
        out.writeInt(classes.size());
        for (int k = 0; k < classes.size(); k++) {
            ClassModel model = classes.get(k);
            writeText(out, model.name());
            out.writeDouble(model.prior());
            writeNumbers(out, model.means());
            if (storesPrecision(analysis, k)) {
                SparseMatrices.write(out, model.precision());
            }
            out.writeDouble(model.logDeterminant());
        }
    }

    private static List<ClassModel> readClasses(Analysis analysis, DataInputStream in) throws IOException {
        List<ClassModel> classes = new ArrayList<>();
        int count = StoredFormat.readCount(in);
        for (int k = 0; k < count; k++) {
            String name = readText(in);
            double prior = in.readDouble();
            double[] means = readNumbers(in);
            LowerTriangle precision = storesPrecision(analysis, k)
                    ? SparseMatrices.read(in)
                    : classes.get(0).precision();
            classes.add(new ClassModel(name, prior, means, precision, in.readDouble()));
        }
        return List.copyOf(classes);
    }

    private static boolean storesPrecision(Analysis analysis, int classIndex) {
        return analysis == Analysis.QUADRATIC || classIndex == 0;
    }
}
