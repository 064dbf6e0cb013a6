package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Layer;

/** The two sides of a creature, and the order in which paired parts are stacked on each. */
public enum Side {
    FAR("far"),
    NEAR("near");

    /** Parts from the body outward. On the far side the order is mirrored. */
    public enum Tier {
        /** Fins and plates on the midline, and on the near side a head that has its own outline. */
        MIDLINE,
        JAW,
        TEETH,
        /** Neighbouring legs take turns among three tiers, so that no two can be level when they cross. */
        LEG_A,
        LEG_B,
        LEG_C,
        SHELL,
        ARM,
        HORN,
        EAR,
        HIND_WING,
        WING;

        public static Tier leg(int index) {
            return index % 3 == 0 ? LEG_A : index % 3 == 1 ? LEG_B : LEG_C;
        }

        /** Returns an unshaded layer with a whole outline, in front of the body. */
        public Layer front(String name) {
            return Layer.of(name, depth());
        }

        /** Returns an unshaded layer behind the body. */
        public Layer behind(String name) {
            return Layer.of(name, -depth());
        }

        @SuppressWarnings("EnumOrdinal") // The order of the constants is the order of drawing.
        int depth() {
            return 10 * (ordinal() + 1); // With room between for the layers of parts that are added later.
        }
    }

    private final String word;

    Side(String word) {
        this.word = word;
    }

    /** Returns the name of this side's part of a pair. */
    public String of(String part) {
        return part + "_" + word;
    }

    /** Returns the layer of a limb that grows out of the body without a seam. */
    public Layer limb(String part, Tier tier) {
        return this == NEAR ? Layer.near(of(part), tier.depth()) : Layer.far(of(part), -tier.depth());
    }

    /** Returns the layer of a hard part that keeps its whole outline. */
    public Layer piece(String part, Tier tier) {
        return this == NEAR ? tier.front(of(part)) : limb(part, tier);
    }

    /** Returns the amount on the far side, and 0 on the near: far parts are set off a little so that they show. */
    public double far(double amount) {
        return this == FAR ? amount : 0;
    }
}
