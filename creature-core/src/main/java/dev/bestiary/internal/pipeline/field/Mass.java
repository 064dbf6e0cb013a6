package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.geometry.Bounds;

/** A figure that is painted as one thing: all the blended flesh of a layer, or one detail. */
public sealed interface Mass permits Flesh, Sheet {
    /**
     * How a mass is drawn and carried.
     *
     * @param joint the joint that carries it
     * @param skinned whether any of it shows the pattern or the belly
     * @param textured whether any of it shows a base texture
     */
    record Attributes(Detail.Placement placement, Coat.Finish finish, int joint, boolean skinned, boolean textured) {
        /** Tells whether painting it needs body coordinates. */
        boolean mapped() {
            return skinned
                    || textured
                    || switch (placement) {
                        case MERGED, ROOTED, AIRBRUSH -> true;
                        case OVER, UNDER, PAINT -> false;
                    };
        }

        /** Returns these attributes, with what a seamless limb takes over from the body beneath it. */
        public Attributes over(Attributes body) {
            return new Attributes(placement, finish, joint, skinned || body.skinned, textured || body.textured);
        }
    }

    /** Takes segments with round ends. */
    interface Capsules {
        void add(double startX, double startY, double endX, double endY, double radius);
    }

    Attributes attributes();

    /** Gives capsules that hold every known point up to {@code margin} outside, unless they enclose it. */
    void cover(double margin, Capsules out);

    /** Returns a box outside which the mass has no effect. */
    Bounds bounds();

    /** Returns about the radius of the largest circle that fits inside. */
    double thickest();

    /** Returns how far outside the surface the mass is still known. */
    double reach();

    /** Returns how far the skin may swell beyond its sources, where they join. */
    default double swell() {
        return 0;
    }

    /** Returns the same figure, known at least this far outside its surface. */
    Mass reaching(double distance);

    /** Returns the signed distance to the surface. Beyond the reach it is only some positive number. */
    double distance(double x, double y);
}
