package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.fxml.FXML;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkListbox;
import org.tkfx.event.ItemEvent;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** Scene Builder's controller skeleton gives every handler an ActionEvent. */
@FxTest
class EventContractTest {
    private final List<ActionEvent> handled = new ArrayList<>();

    @FXML
    void picked(ActionEvent event) {
        handled.add(event);
    }

    @Test
    void everyEventIsAnActionEvent() {
        assertThat(Library.exportedClasses())
                .filteredOn(Event.class::isAssignableFrom)
                .contains(ItemEvent.class)
                .allMatch(ActionEvent.class::isAssignableFrom);
    }

    @Test
    void aSkeletonsHandlerIsCalledAndThoseForActionsAreNot() {
        TkListbox<?> list = Fx.load(TkListbox.class, "<TkListbox texts='a, b' onSelect='#picked'/>", this);
        List<ActionEvent> actions = new ArrayList<>();
        Fx.show(list).addEventFilter(ActionEvent.ANY, actions::add);
        list.requestFocus();
        User.push(KeyCode.DOWN);

        assertThat(handled).extracting(Event::getEventType).containsExactly(ItemEvent.SELECT);
        assertThat(actions).isEmpty();
    }
}
