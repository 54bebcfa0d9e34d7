package org.sparsistent.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.sparsistent.run.Monitor;

/** Shows a long command's progress on standard error: as a bar on a terminal, and as a line now and then in a log. */
final class ProgressDisplay implements Monitor, AutoCloseable {
    /** A command that is over sooner needs no bar. */
    private static final Duration BAR_DELAY = Duration.ofSeconds(2);
    /** An hour's job then adds about a hundred lines to a log, and a quick one none. */
    private static final Duration LINE_INTERVAL = Duration.ofSeconds(30);
    /** A bar this wide wraps on no terminal. */
    private static final int WIDTH = 79;

    private static final int REDRAW_MILLISECONDS = 250;
    private static final int PERCENT = 100;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final Thread clock;
    private boolean verbose;
    private ProgressBar bar;
    private long percent;
    private String phase = "Reading the input";

    /** Draws a bar after the first interval, or else writes a line after each. */
    ProgressDisplay(PrintWriter err, boolean terminal, Duration interval) {
        this.err = err;
        clock = new Thread(() -> show(terminal, interval), "sparsistent-progress");
        clock.setDaemon(true);
    }

    /** The launcher says whether standard error is a terminal, which Java can tell only of input and output. */
    static ProgressDisplay on(PrintWriter err, boolean verbose) {
        // A bar cannot share the screen with a log.
        boolean terminal = !verbose
                && Boolean.parseBoolean(
                        System.getProperty("sparsistent.terminal", String.valueOf(System.console() != null)));
        ProgressDisplay display = new ProgressDisplay(err, terminal, terminal ? BAR_DELAY : LINE_INTERVAL);
        display.verbose = verbose;
        return display.started();
    }

    ProgressDisplay started() {
        clock.start();
        return this;
    }

    @Override
    public synchronized void progress(double fraction, String name) {
        percent = (long) (PERCENT * fraction);
        phase = name.isEmpty() ? "Finishing" : name;
        if (bar != null) {
            bar.stepTo(percent).setExtraMessage(phase);
        }
    }

    @Override
    public synchronized void notice(String text) {
        err.println((bar == null ? "" : System.lineSeparator()) + "Note: " + text);
    }

    @Override
    public void debug(Supplier<String> line) {
        if (verbose) {
            err.println(line.get());
        }
    }

    private void show(boolean terminal, Duration interval) {
        try {
            Thread.sleep(interval.toMillis());
            while (!terminal) {
                writeLine();
                Thread.sleep(interval.toMillis());
            }
            openBar();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void writeLine() {
        if (!clock.isInterrupted()) {
            err.printf(
                    Locale.ROOT,
                    "Progress: %d%% after %d s. %s.%n",
                    percent,
                    elapsed().toSeconds(),
                    phase);
        }
    }

    private synchronized void openBar() {
        if (!clock.isInterrupted()) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(PERCENT)
                    .startsFrom(percent, elapsed())
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .continuousUpdate()
                    .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build()
                    .setExtraMessage(phase);
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Takes no lock: closing the bar waits for its own thread to draw a last time. */
    private void draw(String line) {
        err.print('\r' + line);
        err.flush();
    }

    /** Wipes the bar, and shows nothing more. */
    @Override
    public synchronized void close() {
        clock.interrupt();
        if (bar != null) {
            bar.close();
            draw(" ".repeat(WIDTH) + '\r');
            bar = null;
        }
    }
}
