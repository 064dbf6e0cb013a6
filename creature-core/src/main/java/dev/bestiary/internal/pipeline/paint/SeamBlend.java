package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.pipeline.field.Flesh;
import dev.bestiary.internal.pipeline.field.Root;
import dev.bestiary.internal.pipeline.field.Samples;
import dev.bestiary.internal.util.Numbers;

/**
 * Hides the join of a seamless limb. Near its root the limb takes the body's colour, pattern and normal, and its ink line
 * thins away.
 *
 * @param ink the full width of the limb's ink line
 */
record SeamBlend(Root root, Flesh body, double ink) {
    /** How far down a limb it is wholly itself, in root radii. */
    private static final double LENGTH = 2;

    // The stretches of the limb, in root radii, over which each of these becomes its own.
    private static final Fade COAT = new Fade(-0.7, 0.7);
    private static final Fade NORMAL = new Fade(-0.7, LENGTH);
    private static final Fade LINE = new Fade(-0.2, 0.9);

    /** Toward the body's outline there is nothing left to blend into. In ink lines outside it. */
    private static final Fade LEAVING = new Fade(-3, -1.2);

    /** A jaw runs along the head's outline, so it leaves the head later. */
    private static final Fade JAW_LEAVING = new Fade(-1.5, -1.2);

    /** A jaw is inked only on its upper edge. In radii across it. */
    private static final Fade UPPER_EDGE = new Fade(-0.4, 0.4);

    /** How deep in the head a jaw starts to turn by itself, in root radii. */
    private static final double JAW_TURN = 0.3;

    /** A jaw lies under the head, so its normal's Y is at most this, and its upper edge catches no light. */
    private static final float OVERHUNG = -0.45f;

    /** Returns whether any point of a batch may be near enough to the root to blend. */
    boolean reaches(Samples batch) {
        return root.flush() || batch.meets(root.around(LENGTH));
    }

    /** Returns whether a point this far down the limb takes anything from the body. */
    boolean reaches(double progress) {
        return root.flush() || progress <= LENGTH;
    }

    void overhang(float[] node) {
        if (root.flush()) {
            node[NodeChannels.NORMAL + 1] = Math.min(node[NodeChannels.NORMAL + 1], OVERHUNG);
        }
    }

    /** Blends the body's channels into the limb's, at a point that is so many radii down the limb and across it. */
    void blend(float[] beneath, float[] node, double progress, double across) {
        double outside = beneath[NodeChannels.DISTANCE];
        double clear = (root.flush() ? JAW_LEAVING : LEAVING).at(outside, ink);
        float itself = (float) Math.max(clear, COAT.at(progress));
        double ownNormal = root.flush()
                ? Numbers.smoothstep(-JAW_TURN * root.radius(), body.reach(), outside)
                : Math.max(clear, NORMAL.at(progress));
        double inked = root.flush() ? UPPER_EDGE.at(across) : 1;
        node[NodeChannels.INK] *= (float) Math.max(clear, inked * LINE.at(progress));
        node[NodeChannels.OWN] = itself;
        node[NodeChannels.HOST_TILE] = beneath[NodeChannels.TILE];
        node[NodeChannels.HOST_TILE + 1] = beneath[NodeChannels.TILE + 1];
        mix(beneath, node, NodeChannels.COLOR, NodeChannels.NORMAL, itself);
        mix(beneath, node, NodeChannels.NORMAL, NodeChannels.LIGHT, (float) ownNormal);
        mix(beneath, node, NodeChannels.BIAS, NodeChannels.OWN, itself);
        mix(beneath, node, NodeChannels.TEXTURES, NodeChannels.SIZE, itself);
        if (root.flush()) {
            node[NodeChannels.BELLY] = beneath[NodeChannels.BELLY];
        }
    }

    private static void mix(float[] beneath, float[] node, int from, int to, float itself) {
        for (int i = from; i < to; i++) {
            node[i] = Numbers.mix(beneath[i], node[i], itself);
        }
    }
}
