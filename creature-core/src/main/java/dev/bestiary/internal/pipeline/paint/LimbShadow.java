package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.field.Samples;

/**
 * The shadow that a seamless limb drops on the body. It is painted and cannot follow the limb, so it stays near the root,
 * which hardly moves.
 *
 * @param width of its soft edge
 */
record LimbShadow(Root root, Flesh limb, double width) {
    private static final double DARKNESS = 0.62;

    /** The soft edge is no wider than this many root radii. */
    private static final double WIDEST = 0.6;

    // Where down the limb it begins and ends, in root radii.
    private static final Fade BEGINNING = new Fade(0, 1);
    private static final Fade END = new Fade(3.2, 1.6);

    /** In widths outside the limb. */
    private static final Fade EDGE = new Fade(1, -0.3);

    /** {@code reach} is how far outside the skin the limb's field is known. */
    static LimbShadow of(Root root, Flesh limb, double reach) {
        return new LimbShadow(root, limb, Math.min(reach, WIDEST * root.radius()));
    }

    boolean reaches(Samples batch) {
        return batch.meets(root.around(END.from()));
    }

    /** Returns the light that a point loses. The shadow lies a third of its width below the limb. */
    double at(double x, double y) {
        double progress = root.progress(x, y);
        double strength = BEGINNING.at(progress) * END.at(progress);
        return strength == 0 ? 0 : DARKNESS * (strength * EDGE.at(limb.distance(x, y + width / 3), width));
    }
}
