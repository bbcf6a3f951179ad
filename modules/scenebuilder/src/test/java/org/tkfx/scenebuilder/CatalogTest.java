package org.tkfx.scenebuilder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.scenebuilder.Catalog.Item;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class CatalogTest {
    static List<Item> items() {
        return Stream.concat(Catalog.WIDGETS.stream().map(type -> new Item(type, "")), Catalog.READY_MADE.stream())
                .toList();
    }

    @Test
    void holdsWhatAnImportOffers() {
        assertThat(Catalog.WIDGETS).extracting(Class::getName).hasSameElementsAs(ImportTest.widgets());
    }

    @ParameterizedTest
    @MethodSource("items")
    void anItemHasAnIconForBothResolutions(Item item) {
        String icon = item.icon().toExternalForm();

        assertThat(Stream.of(icon, icon.replace(".png", "@2x.png")).map(url -> new Image(url).getWidth()))
                .containsExactly(16.0, 32.0);
    }

    @ParameterizedTest
    @MethodSource("items")
    void anItemCanBeDroppedTwice(Item item) throws IOException {
        Region first = drop(item);
        Region second = drop(item);
        Fx.show(first, second);

        assertThat(item.fxml()).as("Scene Builder would not rename it").doesNotContain("fx:id");
        assertThat(first).isInstanceOf(item.root());
        assertThat(Math.min(first.getWidth(), first.getHeight())).isGreaterThan(10);
        assertThat(second.getChildrenUnmodifiable().stream().map(Node::getLayoutX))
                .containsExactlyElementsOf(first.getChildrenUnmodifiable().stream()
                        .map(Node::getLayoutX)
                        .toList());
    }

    private static Region drop(Item item) throws IOException {
        return new FXMLLoader().load(new ByteArrayInputStream(item.fxml().getBytes(UTF_8)));
    }
}
