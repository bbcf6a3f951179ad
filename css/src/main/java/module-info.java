/** TkFX's stylesheets. */
module org.tkfx.css {
    requires static org.jspecify;

    exports org.tkfx.css;
}
