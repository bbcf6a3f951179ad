package org.tkfx.wine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import org.tkfx.testing.Fx;

/**
 * A second process, which reads and writes the clipboard's very characters. JavaFX and AWT both change line ends on the
 * way, and so could not tell what Notepad or Excel would get.
 */
final class OtherProgram implements AutoCloseable {
    private static final int CF_UNICODETEXT = 13;
    private static final int GMEM_MOVEABLE = 2;
    private static final String PASTE = "?";

    private final Process process;
    private final PrintWriter requests;
    private final BufferedReader answers;

    OtherProgram() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), OtherProgram.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new PrintWriter(process.outputWriter(UTF_8), true);
        answers = process.inputReader(UTF_8);
    }

    /** Answers each line of input with the clipboard's text, having copied the line unless it asks for a paste. */
    public static void main(String[] args) throws IOException, InterruptedException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            while (Win32.number("user32", "OpenClipboard", Pointer.NULL) == 0) {
                Thread.sleep(10);
            }
            if (!line.equals(PASTE)) {
                write(URLDecoder.decode(line, UTF_8));
            }
            String text = read();
            Win32.number("user32", "CloseClipboard");
            System.out.println(URLEncoder.encode(text, UTF_8));
        }
    }

    void copy(String text) {
        ask(URLEncoder.encode(text, UTF_8));
    }

    String paste() {
        return ask(PASTE);
    }

    @Override
    public void close() {
        process.destroy();
    }

    /** The FX thread must go on meanwhile, since Windows asks it for the text that it has offered. */
    private String ask(String request) {
        requests.println(request);
        return Fx.offThread(
                () -> URLDecoder.decode(requireNonNull(answers.readLine(), "the other program has ended"), UTF_8));
    }

    private static void write(String text) {
        Pointer memory = Win32.handle("kernel32", "GlobalAlloc", GMEM_MOVEABLE, 2L * (text.length() + 1));
        requireNonNull(Win32.handle("kernel32", "GlobalLock", memory)).setWideString(0, text);
        Win32.number("kernel32", "GlobalUnlock", memory);
        Win32.number("user32", "EmptyClipboard");
        Win32.handle("user32", "SetClipboardData", CF_UNICODETEXT, memory);
    }

    private static String read() {
        Pointer memory = Win32.handle("user32", "GetClipboardData", CF_UNICODETEXT);
        if (memory == null) {
            return "";
        }
        String text =
                requireNonNull(Win32.handle("kernel32", "GlobalLock", memory)).getWideString(0);
        Win32.number("kernel32", "GlobalUnlock", memory);
        return text;
    }
}
