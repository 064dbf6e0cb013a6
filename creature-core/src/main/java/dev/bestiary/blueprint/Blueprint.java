package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;

/**
 * Everything that a creature is made from. A blueprint that exists is sound: the constructor and each {@code with}
 * refuse any other with a {@link BlueprintException}. It is immutable, and keeps copies of its lists.
 *
 * @param name for people, and for exported models
 * @param bones one tree, in which at least one has flesh. They may be given in any order, and are kept with parents
 *     before children. With two for each eye, there may be 16,384 joints
 * @param details in the order in which they are drawn
 * @param clips up to 64 of its own, which a creature has after the stock ones
 * @param anatomy which parts of the catalogue it was grown from. It changes nothing of how the creature looks
 * @param weights up to 8,192 dabs, which are painted in order over the weights that the options give
 */
public record Blueprint(
        String name,
        List<Bone> bones,
        List<Detail> details,
        List<Eye> eyes,
        Look look,
        Movement movement,
        List<KeyedClip> clips,
        Anatomy anatomy,
        List<WeightDab> weights) {
    public Blueprint {
        Objects.requireNonNull(anatomy, "anatomy");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(look, "look");
        Objects.requireNonNull(movement, "movement");
        bones = BoneOrder.parentsFirst(name, bones);
        details = List.copyOf(details);
        eyes = List.copyOf(eyes);
        Checks.check(name, bones, details, eyes);
        clips = List.copyOf(clips);
        ClipRules.check(name, clips, bones, eyes);
        weights = List.copyOf(weights);
        int dabs = weights.size();
        Checks.of(
                name,
                "has too many painted weights",
                () -> Numbers.require("the number of dabs", dabs, 0, Limits.DABS));
    }

    /** Makes one without painted weights. */
    public Blueprint(
            String name,
            List<Bone> bones,
            List<Detail> details,
            List<Eye> eyes,
            Look look,
            Movement movement,
            List<KeyedClip> clips,
            Anatomy anatomy) {
        this(name, bones, details, eyes, look, movement, clips, anatomy, List.of());
    }

    /** Makes one that was grown from no parts. */
    public Blueprint(
            String name,
            List<Bone> bones,
            List<Detail> details,
            List<Eye> eyes,
            Look look,
            Movement movement,
            List<KeyedClip> clips) {
        this(name, bones, details, eyes, look, movement, clips, Anatomy.NONE);
    }

    /** Returns a blueprint of bones alone, with {@link Look#DEFAULT} and {@link Movement#DEFAULT}. */
    public static Blueprint of(String name, List<Bone> bones) {
        return new Blueprint(name, bones, List.of(), List.of(), Look.DEFAULT, Movement.DEFAULT, List.of());
    }

    public Blueprint withName(String name) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }

    /** Changes the whole body at once. Its clips stay, without the angles of joints that are gone, and its anatomy without the parts that are. */
    public Blueprint withParts(List<Bone> bones, List<Detail> details, List<Eye> eyes) {
        return new Blueprint(
                name,
                bones,
                details,
                eyes,
                look,
                movement,
                ClipRules.fitted(clips, bones, eyes),
                anatomy.fitted(bones, details, eyes),
                weights);
    }

    /** Changes the bones, as {@link #withParts} does. */
    public Blueprint withBones(List<Bone> bones) {
        return withParts(bones, details, eyes);
    }

    public Blueprint withDetails(List<Detail> details) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }

    /** Changes the eyes, as {@link #withParts} does. */
    public Blueprint withEyes(List<Eye> eyes) {
        return withParts(bones, details, eyes);
    }

    public Blueprint withLook(Look look) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }

    public Blueprint withMovement(Movement movement) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }

    public Blueprint withClips(List<KeyedClip> clips) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }

    /**
     * Returns the blueprint whose bones are those of this one's rig. A limb whose first bone has flesh gains a bare bone
     * before that one, named after it with {@code _socket}, so that it can swing from where it starts.
     */
    public Blueprint withSockets() {
        List<Bone> all = Sockets.added(bones, eyes);
        return all.size() == bones.size()
                ? this
                : new Blueprint(name, all, details, eyes, look, movement, clips, anatomy, weights);
    }

    /** Takes another body's clips in place of its own, without the angles of joints that this body lacks. */
    public Blueprint withClipsOf(Blueprint other) {
        return withClips(ClipRules.fitted(other.clips, bones, eyes));
    }

    /**
     * Returns it in a game's own colours: each of its colours becomes the nearest of these. Ink, light and shadow are still
     * painted over them.
     *
     * @param colors at least two that differ
     */
    public Blueprint inColors(List<Color> colors) {
        return Recoloring.of(this, colors);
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
                name,
                variation.bones(bones),
                variation.details(details),
                eyes,
                variation.look(look),
                movement,
                clips,
                variation.anatomy(anatomy),
                weights);
    }

    /** Replaces the painted weights. */
    public Blueprint withWeights(List<WeightDab> weights) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }

    public Blueprint withAnatomy(Anatomy anatomy) {
        return new Blueprint(name, bones, details, eyes, look, movement, clips, anatomy, weights);
    }
}
