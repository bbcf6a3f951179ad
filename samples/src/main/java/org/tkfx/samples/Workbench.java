package org.tkfx.samples;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import org.tkfx.samples.files.OpenFile;
import org.tkfx.samples.viewer.BrokenFileException;
import org.tkfx.samples.viewer.Example;
import org.tkfx.samples.viewer.Source;

/** The tabs of a page: its example's options and sources. It has the example follow the edits of those. */
final class Workbench extends BorderPane {
    private static final Duration TYPING_PAUSE = Duration.millis(400);

    private final Sample sample;
    private final Pane stage;
    private final TabPane tabs = new TabPane();
    private final OptionsTab options;
    private final List<SourceTab> sources = new ArrayList<>();
    private final EditBar bar = new EditBar(this::reset);
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private Example example;
    private boolean behind;

    /** Loads a sample, and shows it in {@code stage}. */
    Workbench(Sample sample, Pane stage) throws IOException {
        this.sample = sample;
        this.stage = stage;
        options = new OptionsTab(sample.widget());
        getStyleClass().add("sampler-workbench");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        setCenter(tabs);
        setBottom(bar);
        example = Example.load(sample.fxml());
        show();
        tabs.getSelectionModel()
                .selectedItemProperty()
                .subscribe(tab -> bar.setAdvice(tab instanceof SourceTab source ? source.advice() : ""));
        pause.setOnFinished(event -> follow());
        // Edits are tried in the looks of the scene, so those of a page that was left wait for its return.
        stage.sceneProperty().subscribe(scene -> {
            if (scene != null && behind) {
                pause.playFromStart();
            }
        });
    }

    void showFault(String fault) {
        showMistake(example.blame(fault));
    }

    private void show() {
        stage.getChildren().setAll(example.root());
        if (!options.show(example.root())) {
            tabs.getTabs().remove(options);
        } else if (!tabs.getTabs().contains(options)) {
            tabs.getTabs().add(0, options);
        }
        addNewSources();
    }

    /** The main file's stylesheets and controller come before what it includes. No tab is ever taken away. */
    private void addNewSources() {
        List<Source> files = example.sources();
        Source main = files.get(0);
        add(main);
        files.stream().filter(file -> file.name().endsWith(".css")).forEach(this::add);
        main.controller().ifPresent(this::add);
        for (Source file : files) {
            add(file);
            file.controller().ifPresent(this::add);
        }
    }

    private void add(Source file) {
        String address = file.location().toExternalForm();
        if (sources.stream().noneMatch(tab -> tab.address().equals(address))) {
            SourceTab tab = new SourceTab(file, this::edited, this::follow);
            sources.add(tab);
            tabs.getTabs().add(tab);
        }
    }

    private void edited() {
        behind = true;
        bar.setEdited(sources.stream().anyMatch(SourceTab::isEdited));
        pause.playFromStart();
    }

    private void reset() {
        sources.forEach(SourceTab::reset);
        if (tabs.getSelectionModel().getSelectedItem() instanceof SourceTab source) {
            // The button is about to go, and Undo must find the text.
            source.focus();
        }
        follow();
    }

    private void follow() {
        follow(OpenFile.unsavedIn(example.root()));
    }

    /** Brings the example up to date, unless that would lose the work in a file of this name. */
    private void follow(Optional<String> unsaved) {
        pause.stop();
        if (stage.getScene() == null) {
            return;
        }
        behind = false;
        Map<String, String> edits = sources.stream().collect(Collectors.toMap(SourceTab::address, SourceTab::content));
        sources.forEach(SourceTab::unmark);
        bar.clear();
        try {
            if (example.hasMarkupOf(edits)) {
                example.restyle(edits);
                addNewSources();
            } else {
                replace(Example.load(sample.fxml(), edits, stage), unsaved);
            }
        } catch (BrokenFileException mistake) {
            showMistake(mistake);
        } catch (IOException failure) {
            showFault(failure.toString());
        }
        sources.forEach(source -> source.layOutKeepingCaret(this));
    }

    private void replace(Example next, Optional<String> unsaved) {
        if (unsaved.isPresent()) {
            next.discard();
            bar.warn(
                    "The example is not reloaded, because it has unsaved changes to " + unsaved.get() + ".",
                    "Discard them",
                    () -> follow(Optional.empty()));
        } else {
            example.discard();
            example = next;
            show();
        }
    }

    private void showMistake(BrokenFileException mistake) {
        for (SourceTab source : sources) {
            OptionalInt line = source.mark(mistake);
            if (line.isPresent()) {
                bar.warn(source.name() + ", line " + line.getAsInt() + ": " + mistake.reason(), "Go there", () -> {
                    tabs.getSelectionModel().select(source);
                    source.goTo(line.getAsInt());
                });
                return;
            }
        }
        bar.warn(mistake.reason());
    }
}
