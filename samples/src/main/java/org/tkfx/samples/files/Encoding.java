package org.tkfx.samples.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a file's characters are written as bytes.
 *
 * @param charset the character set
 * @param marked whether a byte-order mark comes first
 */
public record Encoding(Charset charset, boolean marked) {
    /** UTF-8 without a byte-order mark. */
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final Encoding WINDOWS_1252 = new Encoding(Charset.forName("windows-1252"), false);

    /** The mark of UTF-32LE starts with that of UTF-16LE, and so is tried first. */
    private static final List<Encoding> MARKED = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(name -> new Encoding(Charset.forName(name), true))
            .toList();

    private static final int BLOCK = 1 << 16;

    /**
     * The first bytes of Europe's letters and punctuation in UTF-8. In Windows-1252 they are hardly ever followed by a
     * sign, as ß and é are by a closing quote.
     */
    private static final String TELLTALES = "ÂÃÄÅÎÏÐÑâ";

    private static final int TELLTALE_WEIGHT = 10;

    /** Returns the encoding that the bytes mark or give away. Windows-1252 is for what cannot be Unicode. */
    static Encoding detect(byte[] bytes) {
        return MARKED.stream()
                .filter(encoding -> encoding.marks(bytes))
                .findFirst()
                .or(() -> unmarkedUtf16(bytes))
                .orElseGet(() -> seemsUtf8(bytes) ? UTF_8 : WINDOWS_1252);
    }

    String decode(byte[] bytes, DoubleConsumer progress) throws TextFileException {
        ByteBuffer input = ByteBuffer.wrap(bytes).position(mark().length);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer block = CharBuffer.allocate(BLOCK);
        StringBuilder text = new StringBuilder(bytes.length);
        while (input.hasRemaining()) {
            CoderResult result = decoder.decode(input, block.clear(), true);
            text.append(block.array(), 0, block.position());
            if (result.isError()) {
                throw TextFileException.after(
                        text,
                        "has a byte that is not %s (0x%02X). Convert the file to UTF-8."
                                .formatted(charset, input.get()));
            }
            progress.accept((double) input.position() / bytes.length);
        }
        int zero = text.indexOf("\0");
        if (zero >= 0) {
            throw TextFileException.after(text.subSequence(0, zero), "has a zero byte, so this is not a text file.");
        }
        return text.toString();
    }

    ByteBuffer encode(String text) throws TextFileException {
        CharBuffer input = CharBuffer.wrap((marked ? '\uFEFF' + text : text).toCharArray());
        try {
            return charset.newEncoder().encode(input);
        } catch (CharacterCodingException e) {
            int character = Character.codePointAt(input, 0);
            throw TextFileException.after(
                    input.flip(),
                    "has the character %s (U+%04X), which %s cannot hold."
                            .formatted(Character.toString(character), character, charset));
        }
    }

    @Override
    public String toString() {
        return charset + (marked ? " with BOM" : "");
    }

    private byte[] mark() {
        return marked ? "\uFEFF".getBytes(charset) : new byte[0];
    }

    private boolean marks(byte[] bytes) {
        byte[] mark = mark();
        return Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(bytes.length, mark.length));
    }

    /** In UTF-16, spaces, line ends and Latin letters have a zero byte, always on the same side. */
    private static Optional<Encoding> unmarkedUtf16(byte[] bytes) {
        int sample = Math.min(bytes.length, BLOCK);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        boolean wide = most > sample / 50 && most > 4 * Math.min(zeros[0], zeros[1]);
        Charset order = zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        return wide && !isNarrowText(bytes, sample, most) ? Optional.of(new Encoding(order, false)) : Optional.empty();
    }

    /** Returns whether a few zeros are strays: between them, the bytes are all those of plain text. */
    private static boolean isNarrowText(byte[] bytes, int sample, int zeros) {
        return 4 * zeros < sample
                && IntStream.range(0, sample)
                        .noneMatch(i -> bytes[i] > 0 && bytes[i] < ' ' && !Character.isWhitespace(bytes[i]))
                && seemsUtf8(Arrays.copyOf(bytes, sample));
    }

    /**
     * Weighs the sequences of UTF-8 against the bytes that fit none, wherever they lie, so that damaged UTF-8 is
     * reported and not shown as nonsense.
     */
    private static boolean seemsUtf8(byte[] bytes) {
        long evidence = 0;
        long strays = 0;
        int at = 0;
        while (at < bytes.length) {
            int followers = bytes[at] >= 0 ? 0 : followersAt(bytes, at);
            if (followers > 0) {
                evidence += TELLTALES.indexOf(bytes[at] & 0xFF) >= 0 ? TELLTALE_WEIGHT : followers;
            } else if (bytes[at] < 0) {
                strays++;
            }
            at += 1 + followers;
        }
        return strays == 0 || evidence > strays;
    }

    /** Returns how many bytes complete the sequence of UTF-8 that starts here, or 0 if none does. */
    private static int followersAt(byte[] bytes, int at) {
        int lead = bytes[at] & 0xFF;
        int followers = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        for (int i = at + 1; i <= at + followers; i++) {
            if (i == bytes.length || (bytes[i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        return followers;
    }
}
