package dev.bestiary.export;

import dev.bestiary.export.GlbBuffer.Element;

/** A part of a glTF node's transform, which an animation's channel can move. */
enum GlbPath {
    TRANSLATION(Element.VEC3),
    ROTATION(Element.VEC4),
    SCALE(Element.VEC3);

    final Element element;

    GlbPath(Element element) {
        this.element = element;
    }
}
