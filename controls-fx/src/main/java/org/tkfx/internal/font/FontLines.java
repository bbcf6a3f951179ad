package org.tkfx.internal.font;

import java.util.Set;
import javafx.scene.text.Text;
import org.tkfx.core.parse.FontSpec;

/** The lines that a Tk font can have under and through its text, for which a JavaFX font has no place. */
public record FontLines(boolean underline, boolean overstrike) {
    /** Neither line. */
    public static final FontLines NONE = new FontLines(false, false);

    /** Returns the lines of a font in Tk's form. */
    public static FontLines of(String description) {
        Set<FontSpec.Style> styles = FontSpec.parse(description).styles();
        return new FontLines(styles.contains(FontSpec.Style.UNDERLINE), styles.contains(FontSpec.Style.OVERSTRIKE));
    }

    /** Has a text node draw these lines. */
    public void applyTo(Text text) {
        text.setUnderline(underline);
        text.setStrikethrough(overstrike);
    }
}
