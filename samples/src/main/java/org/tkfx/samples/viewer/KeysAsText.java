package org.tkfx.samples.viewer;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;

/** Stands in for an application's resource bundle: {@code %greeting} shows as {@code greeting}. */
final class KeysAsText extends ResourceBundle {
    @Override
    public boolean containsKey(String key) {
        return true;
    }

    @Override
    protected Object handleGetObject(String key) {
        if (key.matches("\\d+(\\s.*)?")) {
            // Answering would silently turn a grid line into a distance.
            throw new IllegalArgumentException(
                    "FXML takes \"%" + key + "\" for a resource key: put the % after the number, or a \\ before the %");
        }
        return key;
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.emptyEnumeration();
    }
}
