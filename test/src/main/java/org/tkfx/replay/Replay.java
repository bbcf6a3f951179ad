package org.tkfx.replay;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.TclList;
import org.tkfx.testing.Fx;

/** The program behind {@code test/replay}. */
public final class Replay {
    private Replay() {}

    /** Replays the trace files that the arguments name, and exits with 0 only if every case passes. */
    public static void main(String[] args) {
        // JavaFX logs a warning for being on the class path.
        LogManager.getLogManager().reset();
        System.exit(run(List.of(args), System.out, System.err));
    }

    static int run(List<String> files, PrintStream out, PrintStream notes) {
        if (files.isEmpty()) {
            out.println("usage: test/replay FILE.jsonl...");
            return 2;
        }
        List<Trace.Case> cases = new ArrayList<>();
        for (String file : files) {
            try {
                cases.addAll(Trace.read(Path.of(file)));
            } catch (IOException e) {
                out.println(file + ": " + (e instanceof NoSuchFileException ? "no such file" : e.getMessage()));
                return 2;
            }
        }
        int failed = 0;
        Map<Difference, Integer> met = new EnumMap<>(Difference.class);
        for (Trace.Case each : cases) {
            Optional<String> mismatch = firstMismatch(each, listed -> met.merge(listed, 1, Integer::sum));
            if (mismatch.isPresent()) {
                out.println(each.name() + ": " + mismatch.get());
                failed++;
            }
        }
        met.forEach((listed, steps) -> notes.println("listed difference (" + steps + "): " + listed.description()));
        out.println((cases.size() - failed) + " passed, " + failed + " failed");
        return failed == 0 ? 0 : 1;
    }

    /** Replays a case and describes the first step that differs from Tk's in a way that is not listed. */
    static Optional<String> firstMismatch(Trace.Case traced, Consumer<Difference> met) {
        return Fx.call(() -> {
            try {
                Commands commands = Adapters.open(traced.widget(), traced.options());
                for (Step step : traced.steps()) {
                    Optional<String> mismatch = mismatch(step, commands, met);
                    if (mismatch.isPresent()) {
                        return Optional.of(
                                "line " + step.line() + ": " + TclList.join(step.command()) + ": " + mismatch.get());
                    }
                }
                return Optional.empty();
            } catch (RuntimeException e) {
                return Optional.of(e.toString());
            } finally {
                Fx.close();
            }
        });
    }

    private static Optional<String> mismatch(Step step, Commands commands, Consumer<Difference> met) {
        try {
            List<String> result = commands.run(step.command());
            Fx.layout();
            if (Difference.isNothingToUndo(step.command(), result, commands)) {
                met.accept(Difference.NOTHING_TO_UNDO);
                return step.refused() ? Optional.empty() : Optional.of("expected a step to be taken, got none");
            }
            if (step.refused()) {
                return Optional.of("expected an error, got " + result);
            }
            return step.accepts(result)
                    ? Optional.empty()
                    : Optional.of("expected " + step.answer() + ", got " + result);
        } catch (TkException e) {
            if (step.refused() && Difference.defineRefusedTag(step.command(), commands)) {
                met.accept(Difference.REFUSED_TAG_STAYS_UNDEFINED);
            }
            return step.refused() ? Optional.empty() : Optional.of("refused: " + e.getMessage());
        } catch (RuntimeException e) {
            return Optional.of(e.toString());
        }
    }
}
