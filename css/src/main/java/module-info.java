/** TkFX's stylesheets. */
module org.tkfx.css {
    requires static org.jspecify;

    exports org.tkfx.css;

    // FXML and CSS find a theme by its path only in an open package.
    opens org.tkfx.css;
}
