package org.tkfx.bench;

import impl.org.controlsfx.skin.GridViewSkin;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.text.TextAlignment;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;

/** The lists under measurement that show the program's own objects, each in the same way as its peer. */
final class ObjectLists {
    private static final double ROW_HEIGHT = 44;
    private static final double TILE = 96;
    private static final int ICON = 48;

    private ObjectLists() {}

    /** The subject starts with {@link Content#mark}. */
    record Mail(String subject, String preview, int unread) {
        static Mail of(int index) {
            String line = Content.line(index);
            return new Mail(line.substring(0, 19), line.substring(8), index % 4);
        }
    }

    /** What a row shows on both sides: an avatar, a bold line, a preview and a badge. */
    private static final class MailView extends HBox {
        private final Label initial = new Label();
        private final Label subject = new Label();
        private final Label preview = new Label();
        private final Label badge = new Label();
        private final boolean varied;

        /** If {@code varied}, the preview has a second line in every fourth row. */
        MailView(boolean varied) {
            super(8);
            this.varied = varied;
            VBox lines = new VBox(subject, preview);
            setHgrow(lines, Priority.ALWAYS);
            setAlignment(Pos.CENTER_LEFT);
            subject.setStyle("-fx-font-weight: bold");
            badge.setStyle("-fx-background-color: lightsteelblue; -fx-background-radius: 8; -fx-padding: 0 6");
            getChildren().addAll(new StackPane(new Circle(16, Color.LIGHTSTEELBLUE), initial), lines, badge);
        }

        /** Returns this showing a mail, or null for none. */
        @Nullable
        Node showing(@Nullable Mail mail) {
            if (mail == null) {
                return null;
            }
            initial.setText(mail.preview().substring(0, 1));
            subject.setText(mail.subject());
            preview.setText(varied && mail.unread() == 0 ? mail.preview() + "\nattachment" : mail.preview());
            badge.setText(Integer.toString(mail.unread()));
            badge.setVisible(mail.unread() > 0);
            return this;
        }
    }

    /** A widget over a list that the program has built. */
    private abstract static class Over implements Subject.Scrolling {
        @Override
        public final Runnable loading(int size) {
            ObservableList<Mail> mails = FXCollections.observableArrayList(
                    IntStream.range(0, size).parallel().mapToObj(Mail::of).toList());
            return () -> show(mails);
        }

        abstract void show(ObservableList<Mail> mails);
    }

    static final class Cells extends Over {
        private final TkListbox<Mail> list = new TkListbox<>();

        Cells(boolean varied) {
            list.setFixedCellSize(varied ? 0 : ROW_HEIGHT);
            list.setCellFactory(listbox -> new TkListCell<>() {
                private final MailView view = new MailView(varied);

                @Override
                protected void updateItem(@Nullable Mail mail, boolean empty) {
                    super.updateItem(mail, empty);
                    setGraphic(view.showing(mail));
                }
            });
        }

        @Override
        public Node node() {
            return list;
        }

        @Override
        public void jump(int index) {
            list.yview(index);
        }

        @Override
        void show(ObservableList<Mail> mails) {
            list.setItems(mails);
        }
    }

    static final class PeerCells extends Over {
        private final ListView<Mail> list = new ListView<>();

        PeerCells(boolean varied) {
            list.setFixedCellSize(varied ? 0 : ROW_HEIGHT);
            list.setCellFactory(listView -> new ListCell<>() {
                private final MailView view = new MailView(varied);

                @Override
                protected void updateItem(@Nullable Mail mail, boolean empty) {
                    super.updateItem(mail, empty);
                    setGraphic(view.showing(mail));
                }
            });
        }

        @Override
        public Node node() {
            return list;
        }

        @Override
        public void jump(int index) {
            list.scrollTo(index);
        }

        @Override
        void show(ObservableList<Mail> mails) {
            list.setItems(mails);
        }
    }

    static final class Icons extends Over {
        private final TList list = new TList();
        private final Image icon = icon();
        private final ItemStyle below = ItemStyle.of("-textanchor", "s", "-anchor", "n", "-justify", "center");

        Icons() {
            list.configure("-orient", "horizontal", "-fixedcellwidth", TILE, "-fixedcellheight", TILE, "-maxlines", 2);
        }

        @Override
        public Node node() {
            return list;
        }

        @Override
        public void jump(int index) {
            list.yview(index);
        }

        @Override
        void show(ObservableList<Mail> mails) {
            list.setItems(mails, mail -> new DisplayItem(mail.subject(), icon, below));
        }
    }

    static final class PeerIcons extends Over {
        private final GridView<Mail> grid = new GridView<>();
        private final Image icon = icon();

        PeerIcons() {
            grid.setCellWidth(TILE);
            grid.setCellHeight(TILE);
            grid.setHorizontalCellSpacing(0);
            grid.setVerticalCellSpacing(0);
            grid.setCellFactory(gridView -> new GridCell<>() {
                private final ImageView picture = new ImageView(icon);

                {
                    setContentDisplay(ContentDisplay.TOP);
                    setAlignment(Pos.TOP_CENTER);
                    setTextAlignment(TextAlignment.CENTER);
                    setWrapText(true);
                }

                @Override
                protected void updateItem(@Nullable Mail mail, boolean empty) {
                    super.updateItem(mail, empty);
                    setText(mail == null ? null : mail.subject());
                    setGraphic(mail == null ? null : picture);
                }
            });
        }

        @Override
        public Node node() {
            return grid;
        }

        /** GridView has no call that scrolls, so this asks the flow of rows inside it. */
        @Override
        public void jump(int index) {
            int perRow = ((GridViewSkin<?>) grid.getSkin()).computeMaxCellsInRow();
            ((VirtualFlow<?>) grid.lookup(".virtual-flow")).scrollToTop(index / perRow);
        }

        @Override
        void show(ObservableList<Mail> mails) {
            grid.setItems(mails);
        }
    }

    private static Image icon() {
        WritableImage icon = new WritableImage(ICON, ICON);
        IntStream.range(0, ICON * ICON)
                .forEach(n -> icon.getPixelWriter().setColor(n % ICON, n / ICON, Color.GOLDENROD));
        return icon;
    }
}
