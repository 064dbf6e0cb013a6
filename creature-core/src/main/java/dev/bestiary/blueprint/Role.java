package dev.bestiary.blueprint;

/**
 * What a bone is for. Motion reads roles, so any blueprint that has them can move by itself. {@link #EYE} and {@link
 * #PUPIL} are for the joints that an {@link Eye} adds.
 */
public enum Role {
    /** No special purpose. */
    NONE,
    /** The trunk, from hips to shoulders. */
    SPINE,
    NECK,
    /** The joint at the centre of the skull, and whatever lies in front of it. */
    HEAD,
    /** The hinge of the lower jaw, and the jaw. Turning the hinge clockwise opens the mouth. */
    JAW,
    TAIL,
    /** Every joint of a leg, from the fleshless socket at the hip to the joint named {@code ..._foot}. */
    LEG,
    /** A limb that bears no weight. */
    ARM,
    /** A jointed wing, which flaps. */
    WING,
    /** A stiff wing of one piece, which buzzes or flutters. */
    INSECT_WING,
    FIN,
    EAR,
    ANTENNA,
    TENTACLE,
    /** The joint of an {@link Eye}. Scaling it toward 0 in Y shuts the eye. */
    EYE,
    /** The joint of an eye's iris. Shifting it by up to {@link Eye#reach()} makes the eye look. */
    PUPIL
}
