package dev.bestiary.blueprint;

import java.util.Objects;

/**
 * Something that a joint carries and that needs no joint of its own: a claw, a feather, a nostril, a fin's web. Details
 * of a layer are drawn in the order that the blueprint lists them. Its values are checked when it joins a {@link
 * Blueprint}.
 *
 * @param bone the name of the joint that carries it
 * @param layer where it is drawn, which need not be its bone's layer
 * @param part the name of the {@link Attachment} that it belongs to, or "" for none
 */
public record Detail(String bone, Layer layer, Placement placement, Form form, Coat coat, String part) {
    /** How a detail meets the flesh of its layer. */
    public enum Placement {
        /** Behind the flesh, with its own outline: spikes, claws, teeth. */
        UNDER,
        /** Part of the flesh, blending into it: a cheek, a hump. For strokes only. */
        MERGED,
        /** In front of the flesh, with its own outline: a hoof, a beak, a shell. */
        OVER,
        /** In front of the flesh, with an outline that opens at its start, as if it grew there: a toe, a tuft. */
        ROOTED,
        /** Only colour on what is already there, with a crisp edge. */
        PAINT,
        /** Only colour on what is already there, fading toward its edge. */
        AIRBRUSH;

        /** Tells whether the detail adds to the layer's silhouette. */
        public boolean isSolid() {
            return this != PAINT && this != AIRBRUSH;
        }
    }

    public Detail {
        Objects.requireNonNull(part, "part");
        Objects.requireNonNull(bone, "bone");
        Objects.requireNonNull(layer, "layer");
        Objects.requireNonNull(placement, "placement");
        Objects.requireNonNull(form, "form");
        Objects.requireNonNull(coat, "coat");
    }

    /** Makes one that belongs to no part. */
    public Detail(String bone, Layer layer, Placement placement, Form form, Coat coat) {
        this(bone, layer, placement, form, coat, "");
    }

    public Detail withBone(String bone) {
        return new Detail(bone, layer, placement, form, coat, part);
    }

    public Detail withLayer(Layer layer) {
        return new Detail(bone, layer, placement, form, coat, part);
    }

    public Detail withPlacement(Placement placement) {
        return new Detail(bone, layer, placement, form, coat, part);
    }

    public Detail withForm(Form form) {
        return new Detail(bone, layer, placement, form, coat, part);
    }

    public Detail withCoat(Coat coat) {
        return new Detail(bone, layer, placement, form, coat, part);
    }

    public Detail withPart(String part) {
        return new Detail(bone, layer, placement, form, coat, part);
    }
}
