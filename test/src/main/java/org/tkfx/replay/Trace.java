package org.tkfx.replay;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a trace file, whose format is described beside the recorder. */
final class Trace {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Trace() {}

    /** A fresh widget and the steps to take on it. */
    record Case(String name, String widget, List<String> options, List<Step> steps) {}

    /** Returns the file's cases, or throws an exception that names the line that cannot be read. */
    static List<Case> read(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        List<String> lines = decode(Files.readAllBytes(file)).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                readLine(lines.get(i), i + 1, cases);
            } catch (RuntimeException e) {
                throw new IOException("line " + (i + 1) + " is neither a case nor a step of one: " + lines.get(i), e);
            }
        }
        return cases;
    }

    /** Decodes UTF-8, or the UTF-16 that redirecting the recorder's output gives on Windows. */
    private static String decode(byte[] bytes) throws IOException {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        try {
            String text = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new IOException("neither UTF-8 nor UTF-16; save it as UTF-8", e);
        }
    }

    private static void readLine(String line, int number, List<Case> cases) {
        if (line.isBlank()) {
            return;
        }
        JsonObject json = JsonParser.parseString(line).getAsJsonObject();
        if (json.has("case")) {
            List<String> options = json.has("options") ? words(json.get("options")) : List.of();
            cases.add(new Case(
                    json.get("case").getAsString(), json.get("widget").getAsString(), options, new ArrayList<>()));
            return;
        }
        Step step = new Step(
                number,
                words(json.get("do")),
                isSet(json, "error"),
                json.has("is") ? words(json.get("is")) : null,
                json.has("within") ? json.get("within").getAsDouble() : null,
                isSet(json, "anyOrder"));
        cases.get(cases.size() - 1).steps().add(step);
    }

    private static boolean isSet(JsonObject json, String key) {
        return json.has(key) && json.get(key).getAsBoolean();
    }

    private static List<String> words(JsonElement json) {
        return json.isJsonArray()
                ? json.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .toList()
                : List.of(json.getAsString());
    }
}
