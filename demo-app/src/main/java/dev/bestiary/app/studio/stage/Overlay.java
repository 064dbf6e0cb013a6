package dev.bestiary.app.studio.stage;

/** What can be shown or hidden on the stage, in the order of the keys 1 to 5. */
public enum Overlay {
    SKELETON("The bones and their joints"),
    WIREFRAME("The triangles"),
    OUTLINE("The edge of each layer's mesh"),
    FIELD("The density, in the rest pose"),
    TEXTURE("The colour map. Without it, nearer layers are lighter");

    private final String meaning;

    Overlay(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}
