package org.tkfx.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** The pixels of a node as it is drawn now. Two pictures are equal if every pixel is. */
public final class Picture {
    private final int width;
    private final int height;
    private final int[] argb;

    private Picture(Image image) {
        width = (int) image.getWidth();
        height = (int) image.getHeight();
        argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    }

    /** Lays the window out and draws the part of the node that lies within its layout bounds. */
    public static Picture of(Node node) {
        Fx.layout();
        Bounds box = node.localToParent(node.getLayoutBounds());
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setViewport(new Rectangle2D(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
        return new Picture(node.snapshot(parameters, null));
    }

    /** Returns the colour of a pixel. */
    public Color at(double x, double y) {
        return colorOf(argb[((int) y) * width + (int) x]);
    }

    /** Returns how many pixels have exactly this colour. */
    public long count(Color color) {
        return Arrays.stream(argb).filter(pixel -> colorOf(pixel).equals(color)).count();
    }

    /** Writes the picture as a PNG file. */
    public void save(Path file) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, argb, 0, width);
        ImageIO.write(image, "png", file.toFile());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture && width == picture.width && Arrays.equals(argb, picture.argb);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(argb);
    }

    @Override
    public String toString() {
        return "picture of " + width + "x" + height + ", hash " + hashCode();
    }

    private static Color colorOf(int pixel) {
        return Color.rgb((pixel >> 16) & 0xff, (pixel >> 8) & 0xff, pixel & 0xff);
    }
}
