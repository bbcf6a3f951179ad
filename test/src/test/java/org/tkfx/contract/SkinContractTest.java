package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkText;
import org.tkfx.control.TkView;
import org.tkfx.control.skin.FramedSkin;
import org.tkfx.control.skin.ViewSkin;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Programs can extend every default skin, and a control works under any skin at all. */
@FxTest
class SkinContractTest {
    private static final double X = 250;
    private static final double Y = 500;

    /** A skin that shares no code with JavaFX's or ours. */
    private record PlainSkin(TkControl getSkinnable, Node getNode) implements Skin<TkControl> {
        @Override
        public void dispose() {}
    }

    static List<Class<? extends TkControl>> controls() {
        return ControlContractTest.controls();
    }

    static List<Class<? extends TkControl>> views() {
        return controls().stream().filter(TkView.class::isAssignableFrom).toList();
    }

    /** Returns a full control of 400 by 600 pixels, with the default skin if {@code skin} gives null. */
    private static TkControl shown(Class<? extends TkControl> type, Function<TkControl, Skin<?>> skin) {
        TkControl control = Library.create(type);
        Fixture.of(type).overfill(control);
        control.configure("-borderwidth", 3, "-highlightthickness", 2);
        control.getStylesheets().add("data:text/css,.tk-control{-fx-padding:4}.tk-control>.frame{-fx-padding:0}");
        control.setSkin(skin.apply(control));
        resize(control, 400, 600);
        Fx.show(control);
        return control;
    }

    private static void resize(Region control, double width, double height) {
        control.setMinSize(width, height);
        control.setMaxSize(width, height);
    }

    private static List<Object> geometry(TkControl control) {
        Fx.layout();
        return Fixture.of(control.getClass()).geometry(control, X, Y);
    }

    private static List<List<Object>> geometryBeforeAndAfterAResize(TkControl control) {
        List<Object> before = geometry(control);
        resize(control, 300, 550);
        return List.of(before, geometry(control));
    }

    @ParameterizedTest
    @MethodSource("controls")
    void hasTheSameGeometryUnderASkinThatSaysNothing(Class<? extends TkControl> type) {
        List<List<Object>> usual = geometryBeforeAndAfterAResize(shown(type, control -> null));
        assertThat(usual.get(0)).isNotEqualTo(usual.get(1));

        List<Function<TkControl, Skin<?>>> skins = List.of(
                control -> new SkinBase<>(control) {},
                control -> new PlainSkin(control, new Region()),
                control -> new FramedSkin<>(control) {});

        assertThat(skins)
                .allSatisfy(skin -> assertThat(geometryBeforeAndAfterAResize(shown(type, skin)))
                        .isEqualTo(usual));
    }

    @ParameterizedTest
    @MethodSource("controls")
    void keepsItsGeometryWhenTheSkinIsReplacedOnScreen(Class<? extends TkControl> type) {
        TkControl control = shown(type, any -> null);
        List<Object> usual = geometry(control);

        control.setSkin(new SkinBase<>(control) {});

        assertThat(geometry(control)).isEqualTo(usual);
    }

    @ParameterizedTest
    @MethodSource("views")
    void hasTheUsualGeometryIfAViewSkinNeverPlacesItsViewport(Class<? extends TkControl> type) {
        List<List<Object>> usual = geometryBeforeAndAfterAResize(shown(type, control -> null));

        TkControl control = shown(type, view -> new ViewSkin<>((TkView) view) {
            @Override
            protected void layoutChildren(double x, double y, double width, double height) {}

            @Override
            protected void draw() {}
        });

        assertThat(geometryBeforeAndAfterAResize(control)).isEqualTo(usual);
    }

    @ParameterizedTest
    @MethodSource("views")
    void followsTheViewportThatASkinPlaces(Class<? extends TkControl> type) {
        TkControl smaller = shown(type, Narrowed::whole);
        resize(smaller, 300, 550);
        List<Object> expected = geometry(smaller);

        assertThat(geometry(shown(type, view -> new Narrowed((TkView) view, 100, 50))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("views")
    void aScrollReachesAForeignSkinAndTheListenersOnceAFrame(Class<? extends TkControl> type) {
        List<ViewFractions> drawn = new ArrayList<>();
        List<ViewFractions> heard = new ArrayList<>();
        TkView view = (TkView) shown(type, control -> new SkinBase<>(control) {
            @Override
            protected void layoutChildren(double x, double y, double width, double height) {
                drawn.add(((TkView) control).xview());
            }
        });
        if (view instanceof TkText text) {
            text.setWrap(Wrap.NONE);
        }
        Fx.layout();
        view.setOnXScroll(event -> heard.add(view.xview()));
        drawn.clear();

        view.xviewScroll(2, "units");
        view.xviewScroll(2, "units");
        Fx.layout();

        assertThat(view.xview().first()).isPositive();
        assertThat(drawn).containsExactly(view.xview()).isEqualTo(heard);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void itsDefaultSkinAndAllItsBasesAreOpen(Class<? extends TkControl> type) {
        Class<?> skin = shown(type, control -> null).getSkin().getClass();

        assertThat(Stream.<Class<?>>iterate(skin, each -> each != SkinBase.class, Class::getSuperclass))
                .allSatisfy(each -> {
                    assertThat(each).isPublic().isNotFinal();
                    assertThat(each.getDeclaredConstructors()).anyMatch(made -> Library.isVisible(made.getModifiers()));
                    assertThat(each.getDeclaredMethods())
                            .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
                            .allMatch(method -> Library.isVisible(method.getModifiers()));
                });
    }

    @ParameterizedTest
    @MethodSource("controls")
    void keepsNothingOfItsOwnInTheProgramsProperties(Class<? extends TkControl> type) {
        TkControl control = Library.create(type);
        Fixture.of(type).fill(control);
        Fx.show(control);

        assertThat(control.getProperties()).isEmpty();
    }

    /** Keeps a strip free at the right and at the bottom. */
    private static final class Narrowed extends ViewSkin<TkView> {
        private final double right;
        private final double bottom;

        Narrowed(TkView view, double right, double bottom) {
            super(view);
            this.right = right;
            this.bottom = bottom;
        }

        static Narrowed whole(TkControl view) {
            return new Narrowed((TkView) view, 0, 0);
        }

        @Override
        protected void layoutChildren(double x, double y, double width, double height) {
            paintFrame();
            placeViewport(x, y, width - right, height - bottom);
        }

        @Override
        protected void draw() {}
    }
}
