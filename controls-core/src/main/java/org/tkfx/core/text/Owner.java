package org.tkfx.core.text;

/** Stands for a peer in the marks and the tag that it alone sees, without keeping the peer alive. */
final class Owner {
    /** Owns what every peer sees. */
    static final Owner ALL = new Owner();

    boolean shows(Owner viewer) {
        return this == ALL || this == viewer;
    }
}
