package org.tkfx.core.value;

/** What a display item shows. */
public enum ItemType {
    /** Text. */
    TEXT,
    /** An image or a bitmap. */
    IMAGE,
    /** An image or a bitmap, with text beside it. */
    IMAGETEXT,
    /** Any node. */
    WINDOW
}
