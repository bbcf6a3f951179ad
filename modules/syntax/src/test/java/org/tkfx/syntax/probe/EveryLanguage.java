package org.tkfx.syntax.probe;

import org.tkfx.syntax.Syntax;

/** A program that uses every language, and prints its module and its threads. */
public final class EveryLanguage {
    private EveryLanguage() {}

    public static void main(String[] arguments) {
        for (String language : Syntax.languages()) {
            Syntax.valueOf(language).highlight("if (a = /b/) { echo \"c\" 1 } <d>", 0, (from, to, tag) -> {});
        }
        Syntax.forFile("Main.java")
                .orElseThrow()
                .highlight("if", 0, (from, to, tag) -> System.out.println("tag " + tag));
        System.out.println("module " + Syntax.class.getModule().getName());
        Thread.getAllStackTraces().keySet().forEach(thread -> System.out.println("thread " + thread.getName()));
    }
}
