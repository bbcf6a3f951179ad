package org.tkfx.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.EmbedAlign;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.OptionValues;
import org.tkfx.internal.text.layout.Inline;
import org.tkfx.internal.text.layout.Inlines;

/** A window or an image in a text, with its options. */
abstract class Embedded implements Inline {
    static final OptionTable OPTIONS = OptionTable.root(Embedded.class, thing -> thing.options, List.of());

    private static final Option<EmbedAlign, ObjectProperty<EmbedAlign>> ALIGN =
            OPTIONS.add("align", OptionTypes.choice(EmbedAlign.class), EmbedAlign.CENTER);
    private static final Option<Double, DoubleProperty> PAD_X = OPTIONS.add("padX", OptionTypes.DISTANCE, 0.0);
    private static final Option<Double, DoubleProperty> PAD_Y = OPTIONS.add("padY", OptionTypes.DISTANCE, 0.0);

    final OptionValues options;

    /** Counts the changes to what it shows, so that each view can tell when its node is out of date. */
    private int revision;

    Embedded(OptionTable table, Option<?, ?>... content) {
        List<Option<?, ?>> shown = List.of(content);
        options = new OptionValues(this, table, () -> {}, option -> revision += shown.contains(option) ? 1 : 0);
    }

    @Override
    public int revision() {
        return revision;
    }

    @Override
    public EmbedAlign align() {
        return options.get(ALIGN);
    }

    @Override
    public double padX() {
        return Math.max(0, options.get(PAD_X));
    }

    @Override
    public double padY() {
        return Math.max(0, options.get(PAD_Y));
    }

    /** A node. One that is given shows in the peer that was given it; {@code -create} makes one for each peer. */
    static final class Window extends Embedded {
        static final OptionTable OPTIONS = Embedded.OPTIONS.extend(Window.class);

        static final Option<Node, ObjectProperty<Node>> NODE = OPTIONS.add(
                "window", OptionTypes.object("a Node", Node.class).text(Window::refuseName, Window::idOf), null);
        private static final Option<Supplier<?>, ObjectProperty<Supplier<?>>> CREATE =
                OPTIONS.add("create", OptionTypes.generic("a Supplier of a Node", Supplier.class), null);
        private static final Option<Boolean, BooleanProperty> STRETCH =
                OPTIONS.add("stretch", OptionTypes.BOOLEAN, false);

        /** The view of the peer that was given the node, which alone shows it. */
        WeakReference<Inlines> home = new WeakReference<>(null);

        private WeakReference<Node> created = new WeakReference<>(null);

        Window() {
            super(OPTIONS, NODE, CREATE);
        }

        @Override
        public @Nullable Node nodeFor(Inlines view) {
            Node given = options.find(NODE);
            Supplier<?> factory = options.find(CREATE);
            if (given != null && view.equals(home.get())) {
                return given;
            }
            if (factory == null) {
                return null;
            }
            Object made = factory.get();
            if (!(made instanceof Node node)) {
                throw TkException.bad("window", made, "a Node");
            }
            created = new WeakReference<>(node);
            return node;
        }

        @Override
        public String name() {
            Node given = options.find(NODE);
            return idOf(given != null ? given : created.get());
        }

        @Override
        public DumpEntry.Kind kind() {
            return DumpEntry.Kind.WINDOW;
        }

        @Override
        public boolean stretches() {
            return options.get(STRETCH);
        }

        @Override
        public Dimension2D expectedSize() {
            Node given = options.find(NODE);
            return given == null ? NO_SIZE : Inline.preferredSize(given);
        }

        private static Node refuseName(String name) {
            throw TkException.bad("window", name, "a Node");
        }

        private static String idOf(@Nullable Node node) {
            return node == null ? "" : requireNonNullElse(node.getId(), "");
        }
    }

    /** An image, whose name is fixed when it is put into the text. */
    static final class Picture extends Embedded {
        static final OptionTable OPTIONS = Embedded.OPTIONS.extend(Picture.class);

        static final Option<Image, ObjectProperty<Image>> IMAGE = OPTIONS.add("image", OptionTypes.IMAGE, null);
        static final Option<String, StringProperty> NAME = OPTIONS.add("name", OptionTypes.STRING, "");

        String name = "";

        Picture() {
            super(OPTIONS, IMAGE);
        }

        @Override
        public Dimension2D expectedSize() {
            Image image = options.find(IMAGE);
            return image == null ? NO_SIZE : new Dimension2D(Math.ceil(image.getWidth()), Math.ceil(image.getHeight()));
        }

        @Override
        public Node nodeFor(Inlines view) {
            ImageView shown = new ImageView(options.find(IMAGE));
            shown.setMouseTransparent(true);
            return shown;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public DumpEntry.Kind kind() {
            return DumpEntry.Kind.IMAGE;
        }

        @Override
        public boolean stretches() {
            return false;
        }
    }
}
