package org.example.consumer;

import javafx.application.Application;

/** Starts the program. On the class path, Java refuses a main class that is itself an {@link Application}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Application.launch(Consumer.class, arguments);
    }
}
