package dev.bestiary.jme;

/** Which of jME's stock materials a creature wears. */
public enum Shading {
    /** {@code Unshaded.j3md}: exactly the colour map, whose light is painted in. The scene needs no lights. */
    UNLIT,
    /** {@code Lighting.j3md} with the normal map. The creature is black in a scene without lights. */
    LIT
}
