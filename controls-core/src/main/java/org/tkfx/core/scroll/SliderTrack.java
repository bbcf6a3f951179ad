package org.tkfx.core.scroll;

import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollbarElement;
import org.tkfx.core.value.ViewFractions;

/**
 * Where a scrollbar's elements lie along its length. A slider that has been enlarged to {@code shortestSlider} has
 * less room to travel, and that room still stands for the whole document.
 */
public record SliderTrack(double length, double wantedArrow, double shortestSlider, ViewFractions view) {
    /** Returns the length of each arrow, which is where the trough starts. */
    public double arrow() {
        return Math.min(wantedArrow, length / 2);
    }

    /** Returns where the slider starts. */
    public double sliderStart() {
        return arrow() + (view.span() < 1 ? travel() * view.first() / (1 - view.span()) : 0);
    }

    /** Returns the slider's length. */
    public double sliderLength() {
        return Math.min(trough(), Math.max(shortestSlider, trough() * view.span()));
    }

    /** Returns the element at a position from 0 to the length. */
    public ScrollbarElement elementAt(double position) {
        if (position < arrow()) {
            return ScrollbarElement.ARROW1;
        } else if (position >= length - arrow()) {
            return ScrollbarElement.ARROW2;
        } else if (position < sliderStart()) {
            return ScrollbarElement.TROUGH1;
        }
        return position < sliderStart() + sliderLength() ? ScrollbarElement.SLIDER : ScrollbarElement.TROUGH2;
    }

    /** Returns how far along the trough a position lies, from 0 to 1. */
    public double fractionAt(double position) {
        return trough() > 0 ? Numbers.clamp((position - arrow()) / trough(), 0, 1) : 0;
    }

    /** Returns the change of the view that moves the slider by so many pixels. */
    public double delta(double pixels) {
        if (travel() > 0) {
            return pixels * (1 - view.span()) / travel();
        }
        return trough() > 0 ? pixels / trough() : 0;
    }

    /** Returns the view's start once the slider has moved so far; at the far end 1, whatever the span is there. */
    public double firstAfter(double pixels) {
        double first = view.first() + delta(pixels);
        return pixels > 0 && first >= 1 - view.span() ? 1 : Math.max(0, first);
    }

    private double trough() {
        return length - 2 * arrow();
    }

    private double travel() {
        return trough() - sliderLength();
    }
}
