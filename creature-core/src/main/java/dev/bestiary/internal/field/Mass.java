package dev.bestiary.internal.field;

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
    record Traits(Detail.Placement placement, Coat.Finish finish, int joint, boolean skinned, boolean textured) {}

    Traits traits();

    /** Returns a box outside which the mass has no effect. */
    Bounds bounds();

    /** Returns about the radius of the largest circle that fits inside. */
    double thickest();

    /** Returns how far outside the surface the mass is still known. */
    double reach();

    /** Returns the same figure, known at least this far outside its surface. */
    Mass reaching(double distance);

    /** Returns the signed distance to the surface. Beyond the reach it is only some positive number. */
    double distance(double x, double y);

    /**
     * Writes the {@link Sample} channels of a point. If the point is out of reach or more than {@code furthest}
     * outside, it writes only a distance that is not too long, and returns false.
     */
    boolean sample(double x, double y, double furthest, float[] out);
}
