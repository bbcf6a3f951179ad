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

/** Runs the rows that the arguments name, or all, and prints the table. Notes go to the error stream. */
public final class Bench {
    /** The heap's size is fixed, so that no timing includes its growth. */
    private static final List<String> FLAGS =
            List.of("-Xms8g", "-Xmx8g", "-Xmn512m", "-XX:+UseParallelGC", "-Dprism.order=sw");

    private final Map<Job, Double> results = new HashMap<>();

    private Bench() {}

    /** Takes the names of rows. */
    public static void main(String[] names) throws IOException, InterruptedException {
        List<String> known = Row.all().stream().map(Row::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                System.err.println("There is no row named " + name + ". The rows are: " + String.join(" ", known));
                System.exit(2);
            }
        }
        Bench bench = new Bench();
        for (Row row : Row.all()) {
            if (names.length == 0 || List.of(names).contains(row.name())) {
                bench.run(row);
            }
        }
    }

    private void run(Row row) throws IOException, InterruptedException {
        double own = measure(row.ours());
        double best = row.peers().isEmpty() ? 1 : Double.MAX_VALUE;
        for (Job peer : row.peers()) {
            best = Math.min(best, measure(peer));
            if (row.peers().size() > 1) {
                note(row, peer.subject(), measure(peer));
            }
        }
        System.out.println(row.report(own, best));
        if (row.ours().work() == Work.RESIZE) {
            note(row, Panes.FLOOR, measure(row.ours().by(Panes.FLOOR)));
        }
        if (!row.ceiling() && row.ours().work() != Work.HEAP) {
            timeInTk(row.ours()).ifPresent(time -> note(row, "Tk", time));
        }
    }

    private double measure(Job job) throws IOException, InterruptedException {
        Double known = results.get(job);
        if (known != null) {
            return known;
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(FLAGS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
        command.addAll(job.words());
        double result = Double.parseDouble(lastLineOf(command));
        results.put(job, result);
        return result;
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

    private static void note(Row row, String who, double figure) {
        System.err.println(
                "# " + row.name() + ": " + who + " " + row.ours().work().format(figure));
    }
}
