package org.tkfx.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.TkException;

class LanguagesTest {
    @Test
    void everyListedNameFindsItsLanguage() {
        assertThat(Syntax.languages())
                .hasSize(58)
                .isSorted()
                .doesNotHaveDuplicates()
                .allSatisfy(name -> assertThat(Syntax.valueOf(name)).hasToString(name));
    }

    @Test
    void thePageListsEveryLanguage() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("tkfx.root"), "docs/syntax.md"));

        assertThat(Syntax.languages()).allSatisfy(name -> assertThat(page).contains("`" + name + "`"));
    }

    @ParameterizedTest
    @CsvSource({"JAVA,java", "cpp,c++", "CSharp,c#", "golang,go", "js,javascript", "py,python", "bash,shell", "tk,tcl"})
    void takesOtherNamesInAnyCase(String given, String name) {
        assertThat(Syntax.valueOf(given)).isSameAs(Syntax.valueOf(name));
    }

    @Test
    void refusesAnUnknownNameAndListsTheKnown() {
        assertThatThrownBy(() -> Syntax.valueOf("cobol"))
                .isInstanceOf(TkException.class)
                .hasMessageStartingWith("bad language \"cobol\": must be one of actionscript, asm,")
                .hasMessageEndingWith("yaml");
    }

    @ParameterizedTest
    @CsvSource({
        "Main.java,java",
        "MAIN.C,c",
        "/src/a.py/Makefile,makefile",
        "C:\\work\\Dockerfile,dockerfile",
        "form.fxml,xml",
        "tslint.json,jsonc",
        "app.env.js,javascript",
        ".env.local,env",
        "run.gsh,groovy",
        "run.csh,shell",
        "app.tcl.bak,tcl"
    })
    void judgesAFileByItsName(String file, String name) {
        assertThat(Syntax.forFile(file)).containsSame(Syntax.valueOf(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "notes.txt", "java", "a.java/", "a.java/README", "a\0b"})
    void findsNothingForOtherFiles(String file) {
        assertThat(Syntax.forFile(file)).isEmpty();
    }
}
