package org.tkfx.contract;

import java.util.Comparator;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The program's side of the monkey's table: records or beans, in a list that may be sorted or filtered. */
final class Stock {
    /** A filtered list leaves out the parts that have this word. */
    static final String BANNED = "zz";

    final ObservableList<Part> source = FXCollections.observableArrayList(
            part -> part instanceof Bean bean ? new Observable[] {bean.word, bean.count} : new Observable[0]);
    final ObservableList<Part> items;
    final boolean beans;
    private int made;

    interface Part {
        int id();

        String word();

        int count();
    }

    record Fixed(int id, String word, int count, boolean spare) implements Part {}

    static final class Bean implements Part {
        private final int id;
        private final StringProperty word;
        private final IntegerProperty count;

        Bean(int id, String word, int count) {
            this.id = id;
            this.word = new SimpleStringProperty(word);
            this.count = new SimpleIntegerProperty(count);
        }

        public StringProperty wordProperty() {
            return word;
        }

        public IntegerProperty countProperty() {
            return count;
        }

        @Override
        public int id() {
            return id;
        }

        @Override
        public String word() {
            return word.get();
        }

        @Override
        public int count() {
            return count.get();
        }
    }

    Stock(Dice dice) {
        beans = dice.oneIn(2);
        ObservableList<Part> passing =
                dice.oneIn(2) ? source.filtered(part -> !part.word().equals(BANNED)) : source;
        items = dice.oneIn(2) ? passing.sorted(Comparator.comparing(Part::word).thenComparing(Part::count)) : passing;
    }

    @Override
    public String toString() {
        return (beans ? "beans" : "records") + " in a " + items.getClass().getSimpleName();
    }

    Part make(String word, int count) {
        return beans ? new Bean(made++, word, count) : new Fixed(made++, word, count, false);
    }

    void setCount(Part part, int count) {
        if (part instanceof Bean bean) {
            bean.count.set(count);
        } else {
            source.set(source.indexOf(part), new Fixed(part.id(), part.word(), count, false));
        }
    }
}
