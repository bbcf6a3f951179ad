package org.tkfx.testing;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Carries out {@link FxTest}. */
final class FxThreadExtension implements InvocationInterceptor, AfterEachCallback {
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx.css");

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        return onFxThread(invocation).get(0);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        onFxThread(invocation);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        onFxThread(invocation);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        onFxThread(invocation);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        onFxThread(invocation);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Fx.call(() -> {
            User.releaseEverything();
            Fx.close();
            Fx.stopCarets();
            Fx.stopPretending();
            return context;
        });
    }

    /** Returns the invocation's result in a list, since that of a test method is null. */
    private static <T> List<T> onFxThread(Invocation<T> invocation) throws Throwable {
        List<T> result = new ArrayList<>();
        List<Throwable> problems = new CopyOnWriteArrayList<>();
        Handler warnings = new WarningCollector(problems);
        JAVAFX_LOG.addHandler(warnings);
        try {
            problems.addAll(
                    0,
                    Fx.call(() -> Fx.uncaughtDuring(() -> {
                        try {
                            result.add(invocation.proceed());
                        } catch (Throwable failure) {
                            problems.add(failure);
                        }
                    })));
        } finally {
            JAVAFX_LOG.removeHandler(warnings);
        }
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return result;
    }

    private static final class WarningCollector extends Handler {
        private final List<Throwable> problems;

        WarningCollector(List<Throwable> problems) {
            this.problems = problems;
        }

        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                problems.add(new AssertionError("JavaFX logged: " + entry.getMessage(), entry.getThrown()));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
