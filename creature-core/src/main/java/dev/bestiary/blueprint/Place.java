package dev.bestiary.blueprint;

import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.Objects;

/**
 * A place on a body, measured by the body itself, so that it stays the same place when the body grows or bends.
 *
 * @param bone for {@link Region#BONE} the bone's name, and otherwise ""
 * @param along from 0 at the region's rear end, or a bone's start, to 1 at its other end; each 1 beyond those is one
 *     radius of the flesh there. On the head, it is radii of the skull from its centre toward the snout
 * @param across radii of the flesh toward the back: 1 is on the back, and -1 on the belly
 */
public record Place(Region region, String bone, double along, double across) {
    /** What a place is measured along. */
    public enum Region {
        HEAD,
        NECK,
        TRUNK,
        TAIL,
        /** The flesh of one bone, which a change of genes may take away. */
        BONE
    }

    public Place {
        Checks.demand(
                bone.isEmpty() == (Objects.requireNonNull(region, "region") != Region.BONE),
                "a place names a bone if its region is a bone, and not otherwise");
        Numbers.require("along", along, -Limits.LENGTH, Limits.LENGTH);
        Numbers.require("across", across, -Limits.LENGTH, Limits.LENGTH);
    }

    public static Place on(Region region, double along, double across) {
        return new Place(region, "", along, across);
    }

    public static Place on(String bone, double along, double across) {
        return new Place(Region.BONE, bone, along, across);
    }
}
