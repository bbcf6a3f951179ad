package org.tkfx.samples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedFileTest {
    private static final String TEXT = "Café – 5 €\n\nnaïve";

    private Path file;

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("notes.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void everyFormIsReadAndComesBackByteForByte(Charset charset, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", end)).getBytes(charset);
            DecodedFile read = DecodedFile.read(Files.write(file, bytes));
            assertThat(read.text()).isEqualTo(TEXT);
            assertThat(read.format().encoding()).isEqualTo(new Encoding(charset, marked));

            Files.delete(file);
            read.format().write(file, read.text());
            assertThat(file).hasBinaryContent(bytes);
        }
    }

    @ParameterizedTest
    @CsvSource({"a/b/c/d/e, a<>b>c<>d<e", "a/b/x/y/d/e, a<>b>x<>y<>d<e", "a/e, a<>e", "'', ''"})
    void mixedLineEndsStayAroundAChange(String edited, String saved) throws IOException {
        TextFormat format =
                DecodedFile.read(Files.writeString(file, "a\r\nb\nc\r\nd\re")).format();
        assertThat(format).hasToString("UTF-8, CRLF (mixed)");
        format.write(file, edited.replace('/', '\n'));
        assertThat(Files.readString(file).replace('\r', '<').replace('\n', '>')).isEqualTo(saved);
    }

    @Test
    void twoLineEndsThatMeetStayTwo() throws IOException {
        DecodedFile.read(Files.writeString(file, "a\rb\nc")).format().write(file, "a\n\nc");
        assertThat(DecodedFile.read(file).text()).isEqualTo("a\n\nc");
    }

    @ParameterizedTest
    @CsvSource({
        "c3a90ae90a, Line 2 has a byte that is not UTF-8 (0xE9)",
        "920ac3a9, Line 1 has a byte that is not UTF-8 (0x92)",
        "0a920a930ac3a9, Line 2 has a byte that is not UTF-8 (0x92)",
        "ff0ae697a5, Line 1 has a byte that is not UTF-8 (0xFF)",
        "61620a63006465660a, Line 2 has a zero byte",
        "0a0a81, Line 3 has a byte that is not windows-1252",
        "41000000, Line 1 has a zero byte"
    })
    void whatIsNotTextIsRefusedWithItsLine(String hex, String message) throws IOException {
        Files.write(file, HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> DecodedFile.read(file)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"„groß“", "«\u00a0café\u00a0»", "CAFÉ” and thé, déjà", "it’s"})
    void windows1252IsNotTakenForUtf8WhereItsBytesHappenToFit(String text) throws IOException {
        assertThat(DecodedFile.read(Files.writeString(file, text, Charset.forName("windows-1252")))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void aMissingOrHugeFileIsRefused() throws IOException {
        assertThatThrownBy(() -> DecodedFile.read(file)).hasMessageContaining("no such file");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(500_000_001);
        }
        assertThatThrownBy(() -> DecodedFile.read(file)).hasMessageContaining("larger than 500 MB");
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNamedAndNothingIsWritten() throws IOException {
        byte[] bytes = {'a', (byte) 0xe9};
        TextFormat format = DecodedFile.read(Files.write(file, bytes)).format();
        assertThatThrownBy(() -> format.write(file, "é\n😀"))
                .hasMessage("Line 2 has the character 😀 (U+1F600), which windows-1252 cannot hold.");
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void progressRisesToOne() throws IOException {
        List<Double> shares = new ArrayList<>();
        DecodedFile.read(Files.writeString(file, "é\n".repeat(500_000)), shares::add);
        assertThat(shares).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
        Files.setPosixFilePermissions(Files.writeString(file, "old"), PosixFilePermissions.fromString("rwxr-x---"));
        Path link = Files.createSymbolicLink(file.resolveSibling("link"), file);
        TextFormat.DEFAULT.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-x---");
        assertThat(file.getParent().toFile().list()).containsExactlyInAnyOrder("link", "notes.txt");
    }
}
