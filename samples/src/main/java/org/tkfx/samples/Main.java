package org.tkfx.samples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.LogManager;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Size;
import org.tkfx.samples.viewer.BrokenFileException;
import org.tkfx.samples.viewer.Documents;
import org.tkfx.samples.viewer.Faults;
import org.tkfx.samples.viewer.LiveWindow;
import org.tkfx.samples.viewer.Watch;
import org.tkfx.samples.viewer.Windows;
import org.tkfx.window.Wm;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program behind {@code samples/run}. */
@Command(
        name = "samples/run",
        customSynopsis = "samples/run [FILE.fxml] [OPTION]...",
        separator = " ",
        sortOptions = false,
        description = "Opens the TkFX samples, or shows any FXML file.")
public final class Main implements Callable<Integer> {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})x([1-9]\\d{0,3})");

    @Parameters(arity = "0..1", paramLabel = "FILE.fxml", description = "The file to show instead of the samples.")
    private @Nullable Path fxml;

    @Option(names = "--css", paramLabel = "FILE", description = "Adds a stylesheet. May be repeated.")
    private List<Path> stylesheets = new ArrayList<>();

    @Option(names = "--snapshot", paramLabel = "OUT.png", description = "Writes a picture instead; needs no display.")
    private @Nullable Path snapshot;

    @Option(names = "--size", paramLabel = "WxH", description = "Sets the size, in place of the preferred one.")
    private @Nullable Dimension2D size;

    @Option(names = "--watch", description = "Shows the file again whenever it or a stylesheet is saved.")
    private boolean watch;

    private final PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    private final Documents documents = new Documents();
    private final Faults faults = new Faults(documents, err);

    private Main() {}

    /** Exits with 0 on success, 1 if a file is at fault, and 2 if the arguments are. */
    public static void main(String[] args) {
        // JavaFX logs a warning for being on the class path, and stack traces for what Faults says in a line.
        LogManager.getLogManager().reset();
        CommandLine command = new CommandLine(new Main()).setExpandAtFiles(false);
        command.registerConverter(Dimension2D.class, Main::parseSize);
        command.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Shows this help.")
                        .build());
        System.exit(command.execute(args));
    }

    @Override
    public Integer call() throws InterruptedException {
        if (watch && fxml == null) {
            err.println("--watch needs a FILE.fxml");
            return CommandLine.ExitCode.USAGE;
        }
        // Without a display the files are still loaded, so that their mistakes come to light.
        if (snapshot != null || !hasDisplay()) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
            System.setProperty("prism.order", "sw");
            System.setProperty("java.awt.headless", "true");
        }
        CompletableFuture<Void> finished = new CompletableFuture<>();
        try {
            Platform.startup(() -> present(finished));
            finished.get();
            return faults.any() ? 1 : 0;
        } catch (ExecutionException e) {
            err.println(documents.explain(requireNonNull(e.getCause())));
        } catch (UnsupportedOperationException e) {
            err.println("Cannot open a window: " + e.getMessage() + ". --snapshot OUT.png needs no display.");
        }
        return 1;
    }

    private void present(CompletableFuture<Void> finished) {
        try {
            if (watch && (snapshot != null || hasDisplay())) {
                watch(requireNonNull(fxml), finished);
                return;
            }
            Stage stage = open();
            faults.watch();
            if (snapshot != null) {
                Windows.snapshot(stage, snapshot);
                finished.complete(null);
            } else if (hasDisplay()) {
                Windows.completeOnClose(stage, finished);
                Windows.show(stage);
            } else {
                throw new BrokenFileException("samples/run", "there is no display; --snapshot OUT.png needs none");
            }
        } catch (IOException | RuntimeException | LinkageError failure) {
            finished.completeExceptionally(failure);
        }
    }

    private void watch(Path file, CompletableFuture<Void> finished) throws IOException {
        // A name that is mistyped will never be saved.
        Documents.locate(file);
        faults.watch();
        Path picture = snapshot;
        if (picture != null) {
            new Watch(documents, faults, () -> Windows.snapshot(open(), picture)).start();
        } else {
            LiveWindow window = new LiveWindow(file.toString());
            faults.setListener(window::showErrors);
            new Watch(documents, faults, () -> window.adopt(open())).start();
            Windows.completeOnClose(window.stage(), finished);
            Windows.show(window.stage());
        }
    }

    private Stage open() throws IOException {
        Object root = fxml == null ? sampler() : documents.load(documents.expect(fxml));
        String title = fxml == null ? "TkFX samples" : fxml.toString();
        Stage stage = Windows.around(root)
                .orElseThrow(() -> new BrokenFileException(
                        title,
                        "nothing to show: the root is a " + root.getClass().getSimpleName() + " with no nodes"));
        if (stage.getTitle() == null) {
            stage.setTitle(title);
        }
        for (Path stylesheet : stylesheets) {
            // On the root and last, so that it wins over the file's own stylesheets.
            stage.getScene().getRoot().getStylesheets().add(documents.stylesheet(documents.expect(stylesheet)));
        }
        fit(stage);
        return stage;
    }

    private Launcher sampler() throws IOException {
        Launcher launcher = new Launcher(Sample.all());
        faults.setWitness(launcher::showFault);
        return launcher;
    }

    private void fit(Stage stage) {
        boolean managed = Wm.isManaging(stage);
        if (size != null) {
            if (managed) {
                Wm.of(stage).geometry("");
            }
            Windows.resize(stage, size.getWidth(), size.getHeight());
        } else if (managed && (snapshot != null || watch)) {
            Size content = Wm.of(stage).contentSize();
            Windows.resize(stage, content.width(), content.height());
        } else if (!managed && stage.getWidth() > 0 && stage.getHeight() > 0) {
            Windows.resize(stage, stage.getWidth(), stage.getHeight());
        }
    }

    private static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    private static Dimension2D parseSize(String text) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a size such as 800x600");
        }
        return new Dimension2D(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }
}
