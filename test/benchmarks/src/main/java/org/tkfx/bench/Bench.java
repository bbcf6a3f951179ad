package org.tkfx.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tkfx.bench.Row.Rule;

/** Runs the rows that the arguments name, or all, and prints the table. Notes go to the error stream. */
public final class Bench {
    /** The heap's size is fixed, so that no timing includes its growth. */
    private static final List<String> FLAGS = List.of(
            "-Xms8g", "-Xmx8g", "-Xmn512m", "-XX:+UseParallelGC", "-Dprism.order=sw", "-Djavafx.animation.pulse=120");

    private static final int RUNS = 5;
    private static final double GROWTH_OVER_A_COPY = 1.2;

    private final Map<Job, List<Figures>> results = new HashMap<>();

    /** Whether to leave out the figures that decide nothing. */
    private final boolean quick;

    private Bench(boolean quick) {
        this.quick = quick;
    }

    /** Takes the names of rows. With {@code --quick} first, the rows of the README stand for all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> names = new ArrayList<>(List.of(arguments));
        Bench bench = new Bench(names.remove("--quick"));
        List<String> known = Rows.all().stream().map(Row::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                System.err.println("There is no row named " + name + ". The rows are: " + String.join(" ", known));
                System.exit(2);
            }
        }
        List<String> wanted = !names.isEmpty() ? names : bench.quick ? Rows.HEADLINES : known;
        for (Row row : Rows.all()) {
            if (wanted.contains(row.name())) {
                System.out.println(bench.report(row));
                if (!bench.quick) {
                    bench.addNotes(row);
                }
            }
        }
    }

    private String report(Row row) throws IOException, InterruptedException {
        int worst = 0;
        for (int run = 0; row.rule() == Rule.WORST_RUN && run < RUNS; run++) {
            double own = figure(row, row.ours(), run);
            double peer = bestPeer(row, run);
            note(row, "run " + (run + 1) + " " + format(row, own) + " against " + format(row, peer));
            worst = own / peer > figure(row, row.ours(), worst) / bestPeer(row, worst) ? run : worst;
        }
        double target = row.factor();
        if (row.rule() == Rule.GROWTH) {
            double copying = figure(row, row.others().get(0), 0)
                    / figure(row, row.others().get(1), 0);
            target = Math.max(target, GROWTH_OVER_A_COPY * copying);
        }
        return row.report(figure(row, row.ours(), worst), bestPeer(row, worst), target);
    }

    private void addNotes(Row row) throws IOException, InterruptedException {
        for (List<Job> jobs : List.of(List.of(row.ours()), row.peers(), row.others())) {
            for (Job job : jobs) {
                Figures figures = measure(job, 0);
                String figure = job.subject() + " at " + job.size() + " " + format(row, figures.value());
                if (figures.hasPulses()) {
                    note(
                            row,
                            figure + "; by pulses " + format(row, figures.pulseMedian()) + ", 99th percentile "
                                    + format(row, figures.pulse99()));
                } else if (row.others().contains(job)
                        || (row.peers().size() > 1 && row.peers().contains(job))) {
                    note(row, figure);
                }
            }
        }
        if ((!row.ceiling() || !row.others().isEmpty())
                && row.rule() != Rule.GROWTH
                && row.ours().work() != Work.HEAP) {
            timeInTk(row.ours()).ifPresent(time -> note(row, "Tk " + format(row, time)));
        }
    }

    private double bestPeer(Row row, int run) throws IOException, InterruptedException {
        double best = row.peers().isEmpty() ? 1 : Double.MAX_VALUE;
        for (Job peer : row.peers()) {
            best = Math.min(best, figure(row, peer, run));
        }
        return best;
    }

    private double figure(Row row, Job job, int run) throws IOException, InterruptedException {
        Figures figures = measure(job, run);
        return row.rule() == Rule.PULSES ? figures.pulseMedian() : figures.value();
    }

    private Figures measure(Job job, int run) throws IOException, InterruptedException {
        List<Figures> runs = results.computeIfAbsent(job, any -> new ArrayList<>());
        while (runs.size() <= run) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(FLAGS);
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
            command.addAll(job.words());
            runs.add(Figures.parse(lastLineOf(command)));
        }
        return runs.get(run);
    }

    /** Returns nothing where wish, or Tix for the work that needs it, is not installed. */
    private static OptionalDouble timeInTk(Job job) throws IOException, InterruptedException {
        Path script = Files.createTempFile("bench", ".tcl");
        try (InputStream source = requireNonNull(Bench.class.getResourceAsStream("reference.tcl"))) {
            Files.copy(source, script, StandardCopyOption.REPLACE_EXISTING);
            List<String> command =
                    new ArrayList<>(List.of("timeout", Long.toString(Window.LIMIT_SECONDS), "wish", script.toString()));
            command.addAll(job.words());
            return OptionalDouble.of(Double.parseDouble(lastLineOf(command)));
        } catch (IOException e) {
            return OptionalDouble.empty();
        } finally {
            Files.delete(script);
        }
    }

    private static String lastLineOf(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(command.subList(command.size() - 3, command.size()) + " failed:\n" + output);
        }
        return output.substring(output.lastIndexOf('\n') + 1);
    }

    private static String format(Row row, double figure) {
        return row.ours().work().format(figure);
    }

    private static void note(Row row, String text) {
        System.err.println("# " + row.name() + ": " + text);
    }
}
