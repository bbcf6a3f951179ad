package org.tkfx.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tkfx.layout.OwnConstraints.align;
import static org.tkfx.layout.OwnConstraints.alignmentOf;
import static org.tkfx.layout.OwnConstraints.attach;
import static org.tkfx.layout.OwnConstraints.attachmentOf;
import static org.tkfx.layout.OwnConstraints.declare;
import static org.tkfx.layout.OwnConstraints.ownOf;
import static org.tkfx.layout.OwnConstraints.update;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.form.Alignment;
import org.tkfx.core.form.Axis;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.FormOptions;
import org.tkfx.core.form.PixelGrid;
import org.tkfx.core.form.Tie;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.value.Fill;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Decoration;
import org.tkfx.internal.design.Design;

/**
 * Lays its children out by attaching their sides to the pane and to each other, as Tix's {@code form} does.
 *
 * <pre>{@code
 * <FormPane rules="ok -right -10 -top {name 10}">
 *   <Label fx:id="label" text="Name:" FormPane.left="10" FormPane.baseline="name"/>
 *   <TextField fx:id="name" FormPane.left="label 6" FormPane.right="-10" FormPane.top="10"/>
 *   <Button fx:id="ok" text="OK"/>
 * </FormPane>
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/form-pane.png" alt="A form with attachments and springs">
 *
 * <table>
 * <caption>Attachments. An offset is any Tk distance, leads right or down, and is 0 if left out.</caption>
 * <tr><th>Text<th>Puts the side
 * <tr><td>{@code 10}<td>10 pixels from the pane's left or top
 * <tr><td>{@code -10}, {@code -0}<td>that far from the pane's right or bottom
 * <tr><td>{@code 50% -5}, {@code %50 -5}<td>5 pixels before grid line 50
 * <tr><td>{@code name 10}<td>10 pixels from the facing side of the sibling with that id
 * <tr><td>{@code &name}<td>in line with the same side of that sibling
 * <tr><td>{@code a,b,c 10}<td>10 pixels clear of all those siblings
 * <tr><td>{@code &a,b,c}<td>in line with the outermost of their same sides
 * <tr><td>{@code none}<td>the child's preferred size away from its other side
 * </table>
 *
 * <p>A child that is attached on both sides is stretched between them, as in an {@code AnchorPane}. One that is left no
 * room, or lies wholly outside the pane, is not shown. An unmanaged child counts as having no size, so that the
 * siblings attached to it close up.
 *
 * <p><b>Alignments.</b> {@link #setBaseline(Node, String) baseline}, {@code centerX} and {@code centerY} put a line of
 * the child on that of one sibling. The child keeps its preferred size, and its sides' attachments and springs in that
 * dimension are ignored. If it would stick out of the pane, the form moves in to make room.
 *
 * <p><b>Springs.</b> Children that are linked side to side between two fixed ends keep their preferred sizes if there
 * is a spring among them, and the springs share the spare room by weight. {@code -left 0 -right -0 -leftspring 1
 * -rightspring 1} centres a child, and {@link #setFill fill} gives a child the room of its springs.
 *
 * <p><b>Faults.</b> Constraints may be set in any order. A cycle or a missing sibling that is still there at layout
 * goes once, as a {@link TkException}, to the thread's uncaught-exception handler, and the children concerned stay
 * visible.
 */
public class FormPane extends Pane {
    /** The preferred size with no child, so that one can be dropped on it in Scene Builder. */
    private static final double EMPTY_SIZE = 200;

    private static final String IN = "-in";

    private final RulesProperty rules = new RulesProperty(this, this::constraintsChanged);
    private final GridSizeProperty gridSizeX = new GridSizeProperty(this, "gridSizeX", this::constraintsChanged);
    private final GridSizeProperty gridSizeY = new GridSizeProperty(this, "gridSizeY", this::constraintsChanged);
    private final CycleProperty cycle = new CycleProperty(this, this::compile);
    private final AttachmentsVisibleProperty attachmentsVisible = new AttachmentsVisibleProperty(this);
    private final FormFaults faults = new FormFaults();
    private final InvalidationListener childListener = property -> constraintsChanged();

    /** The layout for the present constraints, or null if they have changed since it was built. */
    private @Nullable FormLayout compiled;
    /** It lasts from one {@link #formForget} to the next, unless there is another change or a layout in between. */
    private @Nullable Followers followers;

    private int changes;

    /** The layout that last placed the nodes. */
    private @Nullable FormLayout shown;

    /**
     * The number of cells in a form's grid.
     *
     * @param x the number across
     * @param y the number down
     */
    public record GridSize(int x, int y) {}

    /** Creates an empty form. */
    public FormPane() {
        getStyleClass().add("tk-form-pane");
        getChildren().addListener(this::childrenChanged);
        Design.created(this);
    }

    /** Creates a form with these children. */
    public FormPane(Node... children) {
        this();
        getChildren().addAll(children);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return AttachmentsVisibleProperty.CSS.getCssMetaData();
    }

    /**
     * Constraints as text: one child a line or between semicolons, first its id and then options of {@link #form}. A
     * constraint that is set on the child itself wins over the same one here. Text with a mistake is refused.
     * <p>Default: empty. No Tk switch, no CSS name.
     */
    public final StringProperty rulesProperty() {
        return rules;
    }

    public final String getRules() {
        return rules.get();
    }

    public final void setRules(String value) {
        rules.set(value);
    }

    /**
     * The number of grid cells across the pane. With 100, grid lines are percentages.
     * <p>Default: {@code 100}. No Tk switch, no CSS name.
     */
    public final IntegerProperty gridSizeXProperty() {
        return gridSizeX;
    }

    public final int getGridSizeX() {
        return gridSizeX.get();
    }

    public final void setGridSizeX(int value) {
        gridSizeX.set(value);
    }

    /** The number of grid cells down the pane. <p>Default: {@code 100}. No Tk switch, no CSS name. */
    public final IntegerProperty gridSizeYProperty() {
        return gridSizeY;
    }

    public final int getGridSizeY() {
        return gridSizeY.get();
    }

    public final void setGridSizeY(int value) {
        gridSizeY.set(value);
    }

    /**
     * Whether the attachments and springs are drawn over the form, with cycles and missing siblings in red. It is an
     * aid to design, like {@code GridPane}'s grid lines, and like them the drawing is one more unmanaged child.
     * <p>Default: {@code false}. No Tk switch. CSS: {@code -tk-attachments-visible}.
     */
    public final BooleanProperty attachmentsVisibleProperty() {
        return attachmentsVisible;
    }

    public final boolean isAttachmentsVisible() {
        return attachmentsVisible.get();
    }

    public final void setAttachmentsVisible(boolean value) {
        attachmentsVisible.set(value);
    }

    /**
     * The path of a cycle in the attachments, such as {@code a.left -> b.right -> a.left}, or the empty string. The
     * value is always current; listeners hear of a change when it is next read or the pane is laid out.
     * <p>Initially: empty. No Tk switch, no CSS name.
     */
    public final ReadOnlyStringProperty cycleProperty() {
        return cycle;
    }

    public final String getCycle() {
        return cycle.get();
    }

    /**
     * Adds a child if need be, and sets constraints on it: {@code form(ok, "-right", "-10", "-top", "name 10")}. A
     * child that comes from another form is first {@linkplain #formForget forgotten} there.
     *
     * @param options pairs of option and value: {@code -left}, {@code -padleft} and {@code -leftspring} or {@code -l},
     *     {@code -lp} and {@code -ls}, the same for the other sides, {@code -padx}, {@code -pady}, {@code -fill},
     *     {@code -baseline}, {@code -centerx} and {@code -centery}. A leading {@code -in} gives the id of another form
     *     of the scene graph, to put the child there instead.
     */
    public final void form(Node child, String... options) {
        Threads.check(this);
        List<String> words = List.of(options);
        boolean redirected = words.size() >= 2 && words.get(0).equals(IN);
        FormPane master = redirected ? FormTree.formWithId(this, words.get(1)) : this;
        Constraints given = FormOptions.parse(words.subList(redirected ? 2 : 0, words.size()));
        if (!master.equals(child.getParent())) {
            FormTree.adopt(master, child);
        }
        update(child, given::over);
    }

    /** Returns whether the attachments form a cycle, which {@link #cycleProperty} then names. */
    public final boolean formCheck() {
        return !getCycle().isEmpty();
    }

    /**
     * Removes a child and clears its constraints. Sides that were attached to it get a grid attachment to the place
     * where they are, unless they name other siblings too. Does nothing if the node is not a child.
     */
    public final void formForget(Node child) {
        Threads.check(this);
        if (!equals(child.getParent())) {
            return;
        }
        Followers known = followers != null ? followers : new Followers(getChildren(), rules.byId());
        known.remove(child);
        int expectedChanges = changes + 1;
        if (known.mayFollow(child)) {
            boolean sized = getWidth() > 0 || getHeight() > 0;
            FormLayout layout = compile();
            layout.solve(
                    innerWidth(sized ? getWidth() : prefWidth(-1)), innerHeight(sized ? getHeight() : prefHeight(-1)));
            layout.children().release(child, layout);
        }
        getChildren().remove(child);
        followers = changes == expectedChanges ? known : null;
        clearConstraints(child);
    }

    /** Returns the size of the grid. */
    public final GridSize formGrid() {
        return new GridSize(getGridSizeX(), getGridSizeY());
    }

    /** Sets the number of grid cells across and down. */
    public final void formGrid(int x, int y) {
        GridSizeProperty.require(y);
        setGridSizeX(x);
        setGridSizeY(y);
    }

    /**
     * Returns a child's options, its rule included, as {@link #form} takes them. The first is {@code -in}, and an
     * alignment is listed only if the child has it.
     */
    public final Map<String, String> formInfo(Node child) {
        Map<String, String> info = new LinkedHashMap<>();
        info.put(IN, requireNonNullElse(getId(), ""));
        info.putAll(FormOptions.getAll(constraintsOf(child), grid()));
        return Collections.unmodifiableMap(info);
    }

    /** Returns the value of one of a child's options. */
    public final String formInfo(Node child, String option) {
        return option.equals(IN)
                ? requireNonNull(formInfo(child).get(IN))
                : FormOptions.get(constraintsOf(child), option, grid());
    }

    /** Returns the children that the pane lays out, which are the managed ones. */
    public final List<Node> formSlaves() {
        return List.copyOf(this.<Node>getManagedChildren());
    }

    /** Returns where the last layout put a child, or nothing if that left it no room or wholly outside the pane. */
    public final Optional<Bounds> formGeometry(Node child) {
        if (shown == null || !equals(child.getParent()) || !shown.isInView(child)) {
            return Optional.empty();
        }
        Bounds box = child.getLayoutBounds();
        return Optional.of(new BoundingBox(
                child.getLayoutX() + box.getMinX(),
                child.getLayoutY() + box.getMinY(),
                box.getWidth(),
                box.getHeight()));
    }

    /**
     * Attaches a child's left side; null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -left}. No CSS name.
     */
    public static void setLeft(Node child, @Nullable Attachment value) {
        attach(child, Edge.LEFT, value);
    }

    /** Attaches a child's left side, in one of the text forms. */
    public static void setLeft(Node child, String value) {
        declare(child, "left", own -> own.withTie(Edge.LEFT, Tie.parse(value)));
    }

    /** Returns the attachment that is set on a child's left side, or null. */
    public static @Nullable Attachment getLeft(Node child) {
        return attachmentOf(child, Edge.LEFT);
    }

    /**
     * Attaches a child's right side; null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -right}. No CSS name.
     */
    public static void setRight(Node child, @Nullable Attachment value) {
        attach(child, Edge.RIGHT, value);
    }

    /** Attaches a child's right side, in one of the text forms. */
    public static void setRight(Node child, String value) {
        declare(child, "right", own -> own.withTie(Edge.RIGHT, Tie.parse(value)));
    }

    /** Returns the attachment that is set on a child's right side, or null. */
    public static @Nullable Attachment getRight(Node child) {
        return attachmentOf(child, Edge.RIGHT);
    }

    /**
     * Attaches a child's top side; null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -top}. No CSS name.
     */
    public static void setTop(Node child, @Nullable Attachment value) {
        attach(child, Edge.TOP, value);
    }

    /** Attaches a child's top side, in one of the text forms. */
    public static void setTop(Node child, String value) {
        declare(child, "top", own -> own.withTie(Edge.TOP, Tie.parse(value)));
    }

    /** Returns the attachment that is set on a child's top side, or null. */
    public static @Nullable Attachment getTop(Node child) {
        return attachmentOf(child, Edge.TOP);
    }

    /**
     * Attaches a child's bottom side; null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -bottom}. No CSS name.
     */
    public static void setBottom(Node child, @Nullable Attachment value) {
        attach(child, Edge.BOTTOM, value);
    }

    /** Attaches a child's bottom side, in one of the text forms. */
    public static void setBottom(Node child, String value) {
        declare(child, "bottom", own -> own.withTie(Edge.BOTTOM, Tie.parse(value)));
    }

    /** Returns the attachment that is set on a child's bottom side, or null. */
    public static @Nullable Attachment getBottom(Node child) {
        return attachmentOf(child, Edge.BOTTOM);
    }

    /**
     * Puts a child's baseline on a sibling's. Null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -baseline}. No CSS name.
     */
    public static void setBaseline(Node child, @Nullable Attachment value) {
        align(child, Alignment.BASELINE, value);
    }

    /** Puts a child's baseline on a sibling's. The text is its id with an optional offset, or {@code none}. */
    public static void setBaseline(Node child, String value) {
        align(child, Alignment.BASELINE, value);
    }

    /** Returns the {@code baseline} that is set on a child, or null. */
    public static @Nullable Attachment getBaseline(Node child) {
        return alignmentOf(child, Alignment.BASELINE);
    }

    /**
     * Centres a child across on a sibling. Null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -centerx}. No CSS name.
     */
    public static void setCenterX(Node child, @Nullable Attachment value) {
        align(child, Alignment.CENTER_X, value);
    }

    /** Centres a child across on a sibling. The text is its id with an optional offset, or {@code none}. */
    public static void setCenterX(Node child, String value) {
        align(child, Alignment.CENTER_X, value);
    }

    /** Returns the {@code centerX} that is set on a child, or null. */
    public static @Nullable Attachment getCenterX(Node child) {
        return alignmentOf(child, Alignment.CENTER_X);
    }

    /**
     * Centres a child's height on a sibling. Null leaves it to the rules.
     * <p>Default: {@code null}. Tk: {@code -centery}. No CSS name.
     */
    public static void setCenterY(Node child, @Nullable Attachment value) {
        align(child, Alignment.CENTER_Y, value);
    }

    /** Centres a child's height on a sibling. The text is its id with an optional offset, or {@code none}. */
    public static void setCenterY(Node child, String value) {
        align(child, Alignment.CENTER_Y, value);
    }

    /** Returns the {@code centerY} that is set on a child, or null. */
    public static @Nullable Attachment getCenterY(Node child) {
        return alignmentOf(child, Alignment.CENTER_Y);
    }

    /**
     * Keeps space free on a child's left side. Siblings attach to the outside of it.
     * <p>Default: {@code 0}. Tk: {@code -padleft}. No CSS name.
     */
    public static void setPadLeft(Node child, double pixels) {
        declare(child, "padLeft", own -> own.withPad(Edge.LEFT, pixels));
    }

    /** Sets the left padding as a Tk distance. */
    public static void setPadLeft(Node child, String distance) {
        declare(child, "padLeft", own -> own.withPad(Edge.LEFT, Distances.parse(distance)));
    }

    /** Returns the left padding that is set on a child. */
    public static double getPadLeft(Node child) {
        return ownOf(child).pad(Edge.LEFT);
    }

    /**
     * Keeps space free on a child's right side. Siblings attach to the outside of it.
     * <p>Default: {@code 0}. Tk: {@code -padright}. No CSS name.
     */
    public static void setPadRight(Node child, double pixels) {
        declare(child, "padRight", own -> own.withPad(Edge.RIGHT, pixels));
    }

    /** Sets the right padding as a Tk distance. */
    public static void setPadRight(Node child, String distance) {
        declare(child, "padRight", own -> own.withPad(Edge.RIGHT, Distances.parse(distance)));
    }

    /** Returns the right padding that is set on a child. */
    public static double getPadRight(Node child) {
        return ownOf(child).pad(Edge.RIGHT);
    }

    /**
     * Keeps space free on a child's top side. Siblings attach to the outside of it.
     * <p>Default: {@code 0}. Tk: {@code -padtop}. No CSS name.
     */
    public static void setPadTop(Node child, double pixels) {
        declare(child, "padTop", own -> own.withPad(Edge.TOP, pixels));
    }

    /** Sets the top padding as a Tk distance. */
    public static void setPadTop(Node child, String distance) {
        declare(child, "padTop", own -> own.withPad(Edge.TOP, Distances.parse(distance)));
    }

    /** Returns the top padding that is set on a child. */
    public static double getPadTop(Node child) {
        return ownOf(child).pad(Edge.TOP);
    }

    /**
     * Keeps space free on a child's bottom side. Siblings attach to the outside of it.
     * <p>Default: {@code 0}. Tk: {@code -padbottom}. No CSS name.
     */
    public static void setPadBottom(Node child, double pixels) {
        declare(child, "padBottom", own -> own.withPad(Edge.BOTTOM, pixels));
    }

    /** Sets the bottom padding as a Tk distance. */
    public static void setPadBottom(Node child, String distance) {
        declare(child, "padBottom", own -> own.withPad(Edge.BOTTOM, Distances.parse(distance)));
    }

    /** Returns the bottom padding that is set on a child. */
    public static double getPadBottom(Node child) {
        return ownOf(child).pad(Edge.BOTTOM);
    }

    /** Sets the left and right paddings. <p>Default: {@code 0}. Tk: {@code -padx}. No CSS name. */
    public static void setPadX(Node child, double pixels) {
        declare(child, "padX", own -> own.withPads(Axis.X, pixels));
    }

    /** Sets the left and right paddings as a Tk distance. */
    public static void setPadX(Node child, String distance) {
        declare(child, "padX", own -> own.withPads(Axis.X, Distances.parse(distance)));
    }

    /** Returns the left padding, which {@code setPadX} makes the same as the right one. */
    public static double getPadX(Node child) {
        return getPadLeft(child);
    }

    /** Sets the top and bottom paddings. <p>Default: {@code 0}. Tk: {@code -pady}. No CSS name. */
    public static void setPadY(Node child, double pixels) {
        declare(child, "padY", own -> own.withPads(Axis.Y, pixels));
    }

    /** Sets the top and bottom paddings as a Tk distance. */
    public static void setPadY(Node child, String distance) {
        declare(child, "padY", own -> own.withPads(Axis.Y, Distances.parse(distance)));
    }

    /** Returns the top padding, which {@code setPadY} makes the same as the bottom one. */
    public static double getPadY(Node child) {
        return getPadTop(child);
    }

    /**
     * Puts a spring of this weight on a child's left side; 0 is no spring.
     * <p>Default: {@code 0}. Tk: {@code -leftspring}. No CSS name.
     */
    public static void setLeftSpring(Node child, double weight) {
        declare(child, "leftSpring", own -> own.withSpring(Edge.LEFT, weight));
    }

    /** Returns the weight of the left spring that is set on a child. */
    public static double getLeftSpring(Node child) {
        return ownOf(child).spring(Edge.LEFT);
    }

    /**
     * Puts a spring of this weight on a child's right side; 0 is no spring.
     * <p>Default: {@code 0}. Tk: {@code -rightspring}. No CSS name.
     */
    public static void setRightSpring(Node child, double weight) {
        declare(child, "rightSpring", own -> own.withSpring(Edge.RIGHT, weight));
    }

    /** Returns the weight of the right spring that is set on a child. */
    public static double getRightSpring(Node child) {
        return ownOf(child).spring(Edge.RIGHT);
    }

    /**
     * Puts a spring of this weight on a child's top side; 0 is no spring.
     * <p>Default: {@code 0}. Tk: {@code -topspring}. No CSS name.
     */
    public static void setTopSpring(Node child, double weight) {
        declare(child, "topSpring", own -> own.withSpring(Edge.TOP, weight));
    }

    /** Returns the weight of the top spring that is set on a child. */
    public static double getTopSpring(Node child) {
        return ownOf(child).spring(Edge.TOP);
    }

    /**
     * Puts a spring of this weight on a child's bottom side; 0 is no spring.
     * <p>Default: {@code 0}. Tk: {@code -bottomspring}. No CSS name.
     */
    public static void setBottomSpring(Node child, double weight) {
        declare(child, "bottomSpring", own -> own.withSpring(Edge.BOTTOM, weight));
    }

    /** Returns the weight of the bottom spring that is set on a child. */
    public static double getBottomSpring(Node child) {
        return ownOf(child).spring(Edge.BOTTOM);
    }

    /**
     * Sets the directions in which a child takes the room of its springs; null leaves that to the rules.
     * <p>Default: {@code NONE}. Tk: {@code -fill}. No CSS name.
     */
    public static void setFill(Node child, @Nullable Fill value) {
        update(child, own -> own.withFill(value));
    }

    /** Returns the fill that is set on a child. */
    public static Fill getFill(Node child) {
        return ownOf(child).fill();
    }

    /** Removes every constraint that is set on a child. Its rule, if it has one, still applies. */
    public static void clearConstraints(Node child) {
        update(child, own -> Constraints.UNSET);
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return getClassCssMetaData();
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return compile().bias();
    }

    @Override
    protected double computeMinWidth(double height) {
        return requiredWidth(height, true);
    }

    @Override
    protected double computeMinHeight(double width) {
        return requiredHeight(width, true);
    }

    @Override
    protected double computePrefWidth(double height) {
        return isEmpty() ? EMPTY_SIZE : requiredWidth(height, false);
    }

    @Override
    protected double computePrefHeight(double width) {
        return isEmpty() ? EMPTY_SIZE : requiredHeight(width, false);
    }

    @Override
    protected void layoutChildren() {
        Callbacks.run(this::arrange);
    }

    private void arrange() {
        followers = null;
        AttachmentsOverlay overlay = attachmentsVisible.overlay();
        FormLayout layout = compile();
        double width = innerWidth(getWidth());
        double height = innerHeight(getHeight());
        layout.solve(width, height);
        layout.apply(snappedLeftInset(), snappedTopInset(), getWidth(), getHeight());
        if (overlay != null) {
            overlay.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
            overlay.draw(layout, rules.byId().keySet());
        }
        if (!layout.equals(shown)) {
            shown = layout;
            faults.report(this, layout, rules.byId().keySet());
        }
    }

    private boolean isEmpty() {
        return getChildren().stream().allMatch(Decoration.class::isInstance);
    }

    private double requiredWidth(double height, boolean minimal) {
        double inner = required(Axis.X, height < 0 ? height : innerHeight(height), minimal);
        return snappedLeftInset() + inner + snappedRightInset();
    }

    private double requiredHeight(double width, boolean minimal) {
        double inner = required(Axis.Y, width < 0 ? width : innerWidth(width), minimal);
        return snappedTopInset() + inner + snappedBottomInset();
    }

    private double required(Axis axis, double breadth, boolean minimal) {
        return Callbacks.get(() -> compile().requiredLength(axis, breadth, minimal), 0.0);
    }

    private double innerWidth(double width) {
        return Math.max(0, width - snappedLeftInset() - snappedRightInset());
    }

    private double innerHeight(double height) {
        return Math.max(0, height - snappedTopInset() - snappedBottomInset());
    }

    private FormLayout compile() {
        Window window = getScene() == null ? null : getScene().getWindow();
        double scaleX = snapScale(window == null ? 1 : window.getRenderScaleX());
        double scaleY = snapScale(window == null ? 1 : window.getRenderScaleY());
        FormLayout layout = compiled;
        if (layout == null || !layout.snapsAt(scaleX, scaleY)) {
            FormChildren children = new FormChildren(getChildren(), rules.byId(), shown);
            layout = new FormLayout(children, grid(), new PixelGrid(scaleX), new PixelGrid(scaleY));
            compiled = layout;
            cycle.update(layout.cycles().stream().findFirst().orElse(""));
        }
        return layout;
    }

    private double snapScale(double renderScale) {
        return isSnapToPixel() ? renderScale : PixelGrid.OFF.scale();
    }

    private FormOptions.Grid grid() {
        return new FormOptions.Grid(gridSizeX.usable(), gridSizeY.usable());
    }

    void constraintsChanged() {
        changes++;
        followers = null;
        compiled = null;
        requestLayout();
    }

    private void childrenChanged(ListChangeListener.Change<? extends Node> change) {
        while (change.next()) {
            for (Node child : change.getRemoved()) {
                child.idProperty().removeListener(childListener);
                child.managedProperty().removeListener(childListener);
                Blind.raise(child);
            }
            for (Node child : change.getAddedSubList()) {
                child.idProperty().addListener(childListener);
                child.managedProperty().addListener(childListener);
            }
        }
        constraintsChanged();
    }

    private Constraints constraintsOf(Node child) {
        if (!equals(child.getParent())) {
            throw TkException.bad("node", new SiblingRef(child), "a child of this form");
        }
        return FormChildren.declaredFor(child, rules.byId());
    }
}
