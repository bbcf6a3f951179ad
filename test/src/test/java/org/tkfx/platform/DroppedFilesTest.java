package org.tkfx.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class DroppedFilesTest {
    private static final File FILE = new File("plan.txt").getAbsoluteFile();

    @ParameterizedTest
    @ValueSource(strings = {"TkText", "TkEntry", "EntryField", "TkListbox", "HListbox", "TList", "TixGrid", "TixTable"})
    void aFileGoesToTheWindowsHandlerThoughItsAddressComesAsTextToo(String type) {
        Control control = Fx.load(Control.class, "<" + type + "/>", null);
        Label source = new Label("A file");
        source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(
                        DataFormat.FILES,
                        List.of(FILE),
                        DataFormat.PLAIN_TEXT,
                        FILE.toURI().toString())));
        VBox root = Fx.show(source, control);
        List<File> opened = new ArrayList<>();
        root.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        root.setOnDragDropped(event -> {
            opened.addAll(event.getDragboard().getFiles());
            event.setDropCompleted(true);
        });

        User.dragAndDrop(
                source.localToScreen(5, 5), control.localToScreen(control.getWidth() / 2, control.getHeight() / 2));

        assertThat(opened).containsExactly(FILE);
        assertThat(control.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isIn(null, "");
    }
}
