package dev.bestiary.app.studio;

/** What can be shown or hidden on the stage, in the order of the keys 1 to 5. */
enum Overlay {
    SKELETON,
    WIREFRAME,
    OUTLINE,
    FIELD,
    TEXTURE
}
