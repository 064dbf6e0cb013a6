package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Rig;

/**
 * The lengths that follow from a creature's size, so that a small creature is drawn like a large one.
 *
 * @param size about the diagonal of the creature; a long, thin one counts as shorter than it is
 */
public record Scale(double size) {
    /** A creature counts as no larger than this many times its greatest thickness. */
    private static final double SLENDEREST = 26;

    static Scale of(Blueprint blueprint, Rig rig) {
        Bounds bounds = Bounds.EMPTY;
        double thickest = 0;
        for (int i = 0; i < blueprint.bones().size(); i++) {
            double thickness = blueprint.bones().get(i).shape().thickest();
            Vec2 joint = rig.joint(i).position();
            bounds = bounds.union(Bounds.around(joint.x(), joint.y(), thickness));
            thickest = Math.max(thickest, thickness);
        }
        return new Scale(Math.min(Numbers.length(bounds.width(), bounds.height()), SLENDEREST * thickest));
    }

    /** The width of an ink line. */
    public double ink() {
        return 0.0056 * size;
    }

    /** The radius of a sharp point. */
    public double point() {
        return 0.0022 * size;
    }

    /** How far outside the skin the field is still known. */
    public double reach() {
        return 0.018 * size;
    }

    /** How far a straight piece of the field or of the outline may stray from its curve. */
    public double tolerance() {
        return 0.00042 * size;
    }

    /** The coarsest grid on which an outline is traced. */
    public double coarsest() {
        return 0.008 * size;
    }

    /**
     * The step in z from one limb or layer to the next. For a creature of size 3 it is over three steps of a 24-bit depth
     * buffer, 300 units from a near plane at 1. Fewer will not do, since each vertex's depth is itself rounded.
     */
    public double gap() {
        return 0.006 * size;
    }
}
