package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.set;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.cli.files.RowResults;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.portfolio.Holding;
import org.sparsistent.portfolio.Portfolio;
import org.sparsistent.portfolio.PortfolioOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "portfolio", description = "Find the minimum-variance weights under an estimate of returns.")
final class PortfolioCommand extends FolderCommand {
    private static final String RETURNS = "portfolio-returns.csv";

    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of an earlier estimate.")
    private Path fit;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Later returns, as CSV, for the realised volatility.")
    private Path file;

    @Option(names = "--long-only", description = "Allow no short position.")
    private boolean longOnly;

    @Option(names = "--cap", paramLabel = "C", description = "The largest position, long or short, as 0.05 for 5%%.")
    private Double cap;

    @Option(names = "--periods-per-year", paramLabel = "N", description = "For annual volatilities: 252 for days.")
    private Double periodsPerYear;

    @Mixin
    private CsvFlags csv;

    @Override
    List<Path> inputs() {
        return Stream.of(fit, file).filter(Objects::nonNull).toList();
    }

    @Override
    String run(OutputFolder folder, Execution execution) throws IOException {
        PortfolioOptions options = set(PortfolioOptions.withDefaults(), cap, PortfolioOptions::withCap);
        options = set(options, periodsPerYear, PortfolioOptions::withPeriodsPerYear);
        Estimate estimate = Inputs.estimate(fit);
        Portfolio portfolio = Portfolio.of(estimate, options.withLongOnly(longOnly), execution);
        warnings.addAll(portfolio.warnings());
        CsvOutput.write(folder.file("weights.csv"), portfolio.weightTable());
        Optional<Holding> holding = file == null ? Optional.empty() : Optional.of(hold(portfolio, estimate, folder));
        CsvOutput.write(
                folder.file("portfolio.csv"), holding.map(portfolio::summary).orElseGet(portfolio::summary));
        return String.format(
                Locale.ROOT,
                "Minimum-variance portfolio, %s, holding %,d of %s%n  gross exposure        %.4g%n"
                        + "  in-sample volatility  %.4g per %s; later rows vary more%n"
                        + "  realised volatility   %s%n  residual              %.1e (%s)",
                longOnly ? "long only" : "long and short",
                portfolio.assetsHeld(),
                Wording.count(estimate.columns().size(), "asset"),
                portfolio.grossExposure(),
                portfolio.inSampleVolatility(),
                periodsPerYear == null ? "row" : "year",
                holding.filter(own -> own.volatility().isPresent())
                        .map(own -> Wording.number(own.volatility().orElseThrow()) + " in "
                                + Wording.count(own.rows(), "later row"))
                        .orElse("unknown without later rows"),
                portfolio.residual(),
                portfolio.converged() ? "converged" : "not converged");
    }

    private Holding hold(Portfolio portfolio, Estimate estimate, OutputFolder folder) throws IOException {
        CsvRows rows = CsvRows.forModel(csv.open(file, warnings::add), estimate.columns(), Optional.empty())
                .linedUp(estimate.groupColumn());
        Holding holding = portfolio.hold(rows.columns());
        try (RowResults returns = new RowResults(folder.file(RETURNS), List.of(Holding.RETURN_COLUMN), rows)) {
            rows.read((values, noGroup) -> {
                OptionalDouble sum = holding.add(values, rows.describeCurrentRow());
                returns.write(Collections.singletonList(sum.isPresent() ? sum.getAsDouble() : null));
            });
        }
        warnings.addAll(holding.warnings());
        return holding;
    }
}
