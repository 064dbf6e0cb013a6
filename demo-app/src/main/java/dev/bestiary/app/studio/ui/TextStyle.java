package dev.bestiary.app.studio.ui;

/** The sizes and weights of text. */
public enum TextStyle {
    TITLE("SemiBold", 19),
    STRONG("SemiBold", 13),
    BODY("Regular", 13),
    SMALL("Regular", 11.5f),
    HEADING("SemiBold", 11),
    ARROW("Regular", 8);

    private static final float LEADING = 1.4f;

    final String weight;
    final float size;

    TextStyle(String weight, float size) {
        this.weight = weight;
        this.size = size;
    }

    /** Returns the height of a line, in points. */
    public float line() {
        return Math.round(LEADING * size);
    }
}
