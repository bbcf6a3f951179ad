/** Highlighters for TkText in the common languages. */
@SuppressWarnings("requires-automatic") // RSyntaxTextArea has no descriptor, but its manifest fixes its name.
module org.tkfx.syntax {
    requires transitive org.tkfx.controls;
    requires org.fife.RSyntaxTextArea;
    // The lexers take their input as Swing's Segment.
    requires java.desktop;
    requires static org.jspecify;

    exports org.tkfx.syntax;
}
