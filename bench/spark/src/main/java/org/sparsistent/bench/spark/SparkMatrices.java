package org.sparsistent.bench.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.mllib.feature.StandardScaler;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.Vector;
import org.apache.spark.mllib.linalg.Vectors;
import org.apache.spark.mllib.linalg.distributed.RowMatrix;
import org.apache.spark.mllib.stat.Statistics;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Has Spark reduce tables to their covariance and correlation matrices, as docs/nodes.md describes. */
public final class SparkMatrices {
    /** Small enough that even these tables are summed in several parts, as on a cluster. */
    private static final String PARTITION_BYTES = "16m";

    private SparkMatrices() {}

    /** Takes pairs of a CSV file of numbers and a folder, and writes there the matrices and the number of rows. */
    public static void main(String[] arguments) throws IOException {
        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.files.maxPartitionBytes", PARTITION_BYTES)
                .getOrCreate()) {
            System.out.println(spark.version());
            for (int k = 0; k < arguments.length; k += 2) {
                reduce(spark, arguments[k], Path.of(arguments[k + 1]));
            }
        }
    }

    private static void reduce(SparkSession spark, String file, Path folder) throws IOException {
        String[] names = spark.read().option("header", true).csv(file).columns();
        // Spark reads a dot in a name as a path, so the columns are numbered while it works.
        String[] numbered =
                IntStream.range(0, names.length).mapToObj(j -> "x" + j).toArray(String[]::new);
        Dataset<Row> table = spark.read()
                .option("header", true)
                .option("nullValue", "NA")
                .option("mode", "FAILFAST")
                .schema(withDoubles(new StructType(), numbered))
                .csv(file);
        RDD<Vector> rows = new VectorAssembler()
                .setInputCols(numbered)
                .setOutputCol("cells")
                .transform(table.na().drop())
                .select("cells")
                .toJavaRDD()
                .map(row -> Vectors.fromML(row.getAs(0)))
                .cache()
                .rdd();
        long n = rows.count();
        // Spark does not centre rows that are mostly zero, and gives no correlation to a variance below 1e-12.
        RDD<Vector> centred = new StandardScaler(true, false).fit(rows).transform(rows);
        RDD<Vector> standardised = new StandardScaler(true, true).fit(rows).transform(rows);
        Matrix covariance = new RowMatrix(centred).computeCovariance();
        write(spark, names, covariance, (n - 1.0) / n, folder.resolve("covariance"));
        write(spark, names, covariance, 1, folder.resolve("unscaled"));
        write(spark, names, Statistics.corr(standardised), 1, folder.resolve("correlation"));
        Files.writeString(folder.resolve("rows"), Long.toString(n));
        rows.unpersist(false);
    }

    /** As a table with the names in a String column. Spark keeps no order of rows, so they are given another. */
    private static void write(SparkSession spark, String[] names, Matrix matrix, double factor, Path folder) {
        List<Row> rows = new ArrayList<>();
        for (int i = names.length - 1; i >= 0; i--) {
            List<Object> cells = new ArrayList<>(List.of(names[i]));
            for (int j = 0; j < names.length; j++) {
                cells.add(factor * matrix.apply(i, j));
            }
            rows.add(RowFactory.create(cells.toArray()));
        }
        spark.createDataFrame(rows, withDoubles(new StructType().add("variable", DataTypes.StringType), names))
                .coalesce(1)
                .write()
                .mode("overwrite")
                .option("header", true)
                .csv(folder.toString());
    }

    private static StructType withDoubles(StructType first, String[] names) {
        StructType schema = first;
        for (String name : names) {
            schema = schema.add(name, DataTypes.DoubleType);
        }
        return schema;
    }
}
