package org.tkfx.scenebuilder;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Parent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkEntry;
import org.tkfx.testing.FxTest;

/** Scene Builder sorts attributes by name, so a program gets an entry's type after everything that depends on it. */
@FxTest
class SavedEntryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            valueType='DECIMAL' locale='de' format='#,##0.00' min='0' max='5000' value='1234.5' | 1.234,50   | true
            valueType='DECIMAL' locale='en' format='0.0%' value='0.125'                         | 12.5%      | true
            valueType='DECIMAL' locale='en' format='0.00' text='7' value='12.5'                 | 12.50      | true
            valueType='DECIMAL' locale='en' min='${other.value}' value='1'                      | 1          | false
            valueType='DATE' format='dd.MM.yyyy' min='2026-01-01' value='2026-12-24'            | 24.12.2026 | true
            valueType='TIME' format='HH.mm' mask='00.00' min='09:00' value='17:30'              | 17.30      | true
            valueType='DECIMAL' value='abc'                                                     | abc        | false
            """)
    void aProgramReadsTheAttributesInThatOrder(String attributes, String text, boolean valid) {
        String sorted = Stream.of(attributes.split(" "))
                .sorted(comparing(attribute -> attribute.split("=", 2)[0]))
                .collect(Collectors.joining(" "));
        Parent form = ImportedJar.open(
                getClass().getClassLoader(),
                "<FormPane><TkEntry fx:id='other' valueType='DECIMAL' locale='en' value='2.5'/><TkEntry %s/></FormPane>"
                        .formatted(sorted));
        TkEntry entry = (TkEntry) form.getChildrenUnmodifiable().get(1);

        assertThat(entry.getText()).isEqualTo(text);
        assertThat(entry.getMessage().isEmpty()).isEqualTo(valid);
    }
}
