package org.tkfx.internal.grid;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.paint.Paints;

/**
 * How selected cells look in one frame. A faint background tints them, and they keep their own colours. Any other
 * covers them, as in Tix. Where a program gives only the background or only the text's colour, the other is made to
 * suit it.
 */
public final class SelectionLook {
    /** Leaves every cell as its options have it. */
    static final SelectionLook PLAIN = new SelectionLook(new Choice(null, false), new Choice(null, false), null, null);

    /** The most by which a channel of a faint colour differs from the field's. */
    private static final double FAINT = 1.0 / 3;

    private static final double LEAST_OPACITY = 0.1;
    private static final double MOST_OPACITY = 0.4;
    private static final double LEAST_TEXT_CONTRAST = 4.5;
    private static final List<ToDoubleFunction<Color>> CHANNELS =
            List.of(Color::getRed, Color::getGreen, Color::getBlue);

    private final @Nullable Paint background;
    private final @Nullable Paint foreground;
    private final boolean groundIsChosen;
    private final boolean inkIsChosen;
    private final @Nullable Paint outline;
    private final Color field;
    private final boolean faint;
    private final @Nullable Color tint;

    /** An option's colour, and whether it is the program's and not the theme's. */
    public record Choice(@Nullable Paint paint, boolean chosen) {}

    /**
     * Takes the grid's options.
     *
     * @param outline the line around a tint; with none, the colours are used just as they are
     * @param field what the cells lie on
     */
    public SelectionLook(Choice ground, Choice ink, @Nullable Paint outline, @Nullable Paint field) {
        background = ground.paint;
        groundIsChosen = ground.chosen;
        foreground = ink.paint;
        inkIsChosen = ink.chosen;
        this.outline = outline;
        this.field = Paints.colorOf(field);
        faint = outline != null && background instanceof Color && distance(onField(background), this.field) <= FAINT;
        tint = faint && !inkIsChosen ? thinnestTint() : null;
    }

    /** Returns whether the cells show through. */
    public boolean tints() {
        return tint != null;
    }

    /** Returns what is laid on the selected cells. */
    @Nullable
    Paint fill() {
        return tints() ? tint : groundFor(foreground);
    }

    /** Returns the colour of the line around them, if they have one. */
    @Nullable
    Paint outline() {
        return tints() ? outline : null;
    }

    /**
     * Returns a selected cell, with a background only if it needs another than the {@link #fill}.
     *
     * @param formatted the colour that a format has laid under it, if any
     */
    ItemCell dress(Function<Mood, ItemCell> inMood, @Nullable Paint formatted) {
        ItemCell cell = inMood.apply(Mood.SELECTED);
        Paint own = Objects.equals(cell.background(), background) ? null : cell.background();
        Paint ground = Paints.or(own, formatted);
        Paint ink = cell.foreground();
        if (!Objects.equals(ink, foreground)) {
            Paint suited = ground == null ? groundFor(ink) : background;
            return new ItemCell(cell.figure(), Objects.equals(suited, background) ? own : suited, ink, true);
        }
        if (tint != null && ground == null) {
            ItemCell usual = inMood.apply(Mood.NORMAL);
            Paint tinted = usual.background() instanceof Color colour ? lay(tint, onField(colour)) : usual.background();
            return new ItemCell(usual.figure(), tinted, usual.foreground(), true);
        }
        return new ItemCell(cell.figure(), own, inkOn(Paints.or(ground, background)), true);
    }

    /** Light text was meant for a dark selection, which the outline's colour gives. */
    private @Nullable Paint groundFor(@Nullable Paint ink) {
        boolean lost = faint && !groundIsChosen && ink != null && !Paints.standsOut(ink, onField(background));
        return lost ? outline : background;
    }

    private @Nullable Paint inkOn(@Nullable Paint ground) {
        if (outline == null || inkIsChosen || foreground == null || ground == null) {
            return foreground;
        }
        Color seen = onField(ground);
        double contrast = Paints.contrastRatio(foreground, seen);
        return contrast >= LEAST_TEXT_CONTRAST || contrast >= Paints.contrastRatio(field, seen) ? foreground : field;
    }

    /** Returns the thinnest colour that turns the field into the background. */
    private Color thinnestTint() {
        Color wanted = onField(background);
        double needed = CHANNELS.stream()
                .mapToDouble(channel -> opacityFor(channel.applyAsDouble(wanted), channel.applyAsDouble(field)))
                .max()
                .orElseThrow();
        double opacity = Numbers.clamp(needed, LEAST_OPACITY, MOST_OPACITY);
        double[] rgb = CHANNELS.stream()
                .mapToDouble(channel -> {
                    double under = channel.applyAsDouble(field);
                    return Numbers.clamp(under + (channel.applyAsDouble(wanted) - under) / opacity, 0, 1);
                })
                .toArray();
        return new Color(rgb[0], rgb[1], rgb[2], opacity);
    }

    private Color onField(@Nullable Paint paint) {
        return lay(Paints.colorOf(paint), field);
    }

    /** Returns how much black or white it takes to bring a channel to a value. */
    private static double opacityFor(double wanted, double under) {
        return wanted == under ? 0 : Math.abs(wanted - under) / (wanted < under ? under : 1 - under);
    }

    private static Color lay(Color upper, Color lower) {
        return lower.interpolate(new Color(upper.getRed(), upper.getGreen(), upper.getBlue(), 1), upper.getOpacity());
    }

    private static double distance(Color one, Color other) {
        return CHANNELS.stream()
                .mapToDouble(channel -> Math.abs(channel.applyAsDouble(one) - channel.applyAsDouble(other)))
                .max()
                .orElseThrow();
    }
}
