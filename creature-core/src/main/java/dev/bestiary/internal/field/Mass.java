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

    /** Returns the signed distance to the surface. Beyond the field's reach it is only some positive number. */
    double distance(double x, double y);

    /** Writes the {@link Sample} channels of a point. Beyond the field's reach it writes only the distance. */
    void sample(double x, double y, float[] out, int at);
}
