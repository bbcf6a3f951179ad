/** A user's program. */
module org.example.consumer {
    requires javafx.fxml;
    requires org.tkfx.controls;
    requires org.tkfx.controlsfx;

    exports org.example.consumer to
            javafx.controls,
            javafx.graphics;
}
