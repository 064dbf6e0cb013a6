package dev.bestiary.app.studio.ui;

/** Something to pick from, over the whole studio. Escape or a click beside it closes it. */
public interface Popup {
    /** Draws it, on every frame while it is open. */
    void draw(Ui ui, Runnable close);
}
