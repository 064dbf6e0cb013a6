package dev.bestiary.blueprint;

import java.util.List;

/**
 * Everything that a creature is made from. A blueprint that exists is sound: the constructor refuses any other with a
 * {@link BlueprintException}.
 *
 * @param bones one tree of bones. They may be given in any order, and are kept with parents before children
 */
public record Blueprint(
        String name, List<Bone> bones, List<Detail> details, List<Eye> eyes, Look look, Movement movement) {
    public Blueprint {
        bones = BoneOrder.parentsFirst(name, bones);
        details = List.copyOf(details);
        eyes = List.copyOf(eyes);
        Checks.check(name, bones, details, eyes);
    }

    /** Returns a blueprint of bones alone. */
    public static Blueprint of(String name, List<Bone> bones) {
        return new Blueprint(name, bones, List.of(), List.of(), Look.DEFAULT, Movement.DEFAULT);
    }

    public Blueprint withBones(List<Bone> bones) {
        return new Blueprint(name, bones, details, eyes, look, movement);
    }

    public Blueprint withDetails(List<Detail> details) {
        return new Blueprint(name, bones, details, eyes, look, movement);
    }

    public Blueprint withEyes(List<Eye> eyes) {
        return new Blueprint(name, bones, details, eyes, look, movement);
    }

    public Blueprint withLook(Look look) {
        return new Blueprint(name, bones, details, eyes, look, movement);
    }

    public Blueprint withMovement(Movement movement) {
        return new Blueprint(name, bones, details, eyes, look, movement);
    }

    /**
     * Returns a relative with other thicknesses and colours on the same skeleton, so that clips made for this
     * blueprint still fit.
     *
     * @param amount 0 (the same) to 1 (up to 30% thicker or thinner, and of any hue)
     */
    public Blueprint varied(double amount, long seed) {
        Variation variation = new Variation(amount, seed);
        return new Blueprint(
                name, variation.bones(bones), variation.details(details), eyes, variation.look(look), movement);
    }
}
