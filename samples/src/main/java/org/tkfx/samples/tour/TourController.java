package org.tkfx.samples.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.tkfx.control.TkText;
import org.tkfx.core.value.TextRange;

/** Fills the tour from {@code tour.txt}, where braces hold a tag with its text, or the name of a thing to embed. */
public final class TourController {
    private static final Pattern PIECE = Pattern.compile("\\{(\\w+)(?: ([^}]*))?}|[^{]+");
    private static final int WHEEL_SIZE = 28;

    @FXML
    private TkText text;

    @FXML
    private CheckBox reveal;

    @FXML
    private Slider indent;

    @FXML
    void initialize() throws IOException {
        try (InputStream source = requireNonNull(TourController.class.getResourceAsStream("tour.txt"))) {
            PIECE.matcher(new String(source.readAllBytes(), UTF_8).strip())
                    .results()
                    .forEach(this::append);
        }
        text.editReset();
        text.tagRaise("sel");
        text.markSet("insert", "1.0");
        text.tagBind("link", "<Enter>", event -> {
            text.tagAdd("hover", linkUnderPointer().start(), linkUnderPointer().end());
            text.setCursor(Cursor.HAND);
        });
        text.tagBind("link", "<Leave>", event -> {
            text.tagRemove("hover", "1.0", "end");
            text.setCursor(Cursor.TEXT);
        });
        text.tagBind("link", "<ButtonRelease-1>", event -> followLink());
    }

    private void append(MatchResult piece) {
        String tag = piece.group(1);
        String chars = piece.group(2);
        if (tag == null) {
            text.insert("end", piece.group());
        } else if (chars == null) {
            embed(tag);
        } else {
            text.insert("end", chars, tag);
        }
    }

    private void embed(String name) {
        switch (name) {
            case "image" -> text.imageCreate("end", colorWheel(), "-name", "wheel");
            case "button" -> text.windowCreate("end", this::makeButton);
            case "indent" -> text.windowCreate("end", indent);
            case "reveal" -> text.windowCreate("end", reveal);
            default -> throw new IllegalArgumentException("nothing to embed is named " + name);
        }
    }

    /** Is not called until the button's place comes into view. */
    private Button makeButton() {
        Button button = new Button("button");
        button.setOnAction(event -> text.insert("end", " Clicked.", "colored"));
        return button;
    }

    private TextRange linkUnderPointer() {
        return text.tagPrevrange("link", "current + 1 chars").orElseThrow();
    }

    /** Goes to the heading that has the link's words. */
    private void followLink() {
        String title = textOf(linkUnderPointer());
        for (TextRange heading : text.tagRanges("heading")) {
            if (textOf(heading).equals(title)) {
                text.tagRemove("sel", "1.0", "end");
                text.tagAdd("sel", heading.start(), heading.end());
                text.markSet("insert", heading.start());
                text.yview(heading.start());
            }
        }
    }

    private String textOf(TextRange range) {
        return text.get(range.start(), range.end());
    }

    private static Image colorWheel() {
        WritableImage wheel = new WritableImage(WHEEL_SIZE, WHEEL_SIZE);
        double radius = WHEEL_SIZE / 2.0;
        for (int y = 0; y < WHEEL_SIZE; y++) {
            for (int x = 0; x < WHEEL_SIZE; x++) {
                double hue = Math.toDegrees(Math.atan2(y + 0.5 - radius, x + 0.5 - radius));
                double inside = Math.max(0, radius - Math.hypot(x + 0.5 - radius, y + 0.5 - radius));
                wheel.getPixelWriter().setColor(x, y, Color.hsb(hue, 1 - inside / radius, 1, Math.min(1, inside)));
            }
        }
        return wheel;
    }
}
