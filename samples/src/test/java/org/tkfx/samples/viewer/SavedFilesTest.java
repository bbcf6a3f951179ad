package org.tkfx.samples.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFilesTest {
    private static final List<Boolean> ONCE = List.of(false, true, false);

    private final SavedFiles saved = new SavedFiles();

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void watchAFile() throws IOException {
        file = Files.writeString(folder.resolve("a form+1.fxml"), "one");
        saved.add(file.toUri().toURL());
    }

    @Test
    void aNeighbourIsNoNews() throws IOException {
        Files.writeString(folder.resolve("other.fxml"), "two");
        assertThat(threePolls()).containsOnly(false);
    }

    @Test
    void aSaveInSeveralStepsIsToldOnceItIsOver() throws IOException {
        Files.writeString(file, "");
        assertThat(saved.poll()).isFalse();
        Files.writeString(file, "three");
        assertThat(threePolls()).isEqualTo(ONCE);
    }

    @Test
    void soIsASaveByRenaming() throws IOException {
        Files.move(Files.writeString(folder.resolve("new"), "three"), file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(threePolls()).isEqualTo(ONCE);
    }

    @Test
    void soIsAFileThatAppearsInANewFolder() throws IOException {
        Path sheet = folder.resolve("css/app.css");
        saved.add(sheet.toUri().toURL());
        Files.createDirectory(sheet.getParent());
        Files.writeString(sheet, "");
        assertThat(threePolls()).isEqualTo(ONCE);
    }

    private List<Boolean> threePolls() {
        return List.of(saved.poll(), saved.poll(), saved.poll());
    }
}
