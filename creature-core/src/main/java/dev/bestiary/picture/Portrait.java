package dev.bestiary.picture;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.rig.Pose;
import org.jspecify.annotations.Nullable;

/** A creature in a pose, seen straight on and unlit, as a game shows it. Immutable. */
public final class Portrait {
    static final int LARGEST = 16_384;

    /** The room round a creature, as a share of its longer side. */
    private static final double MARGIN = 0.05;

    private final Creature creature;
    private final float[] positions;
    private final @Nullable Bounds frame;

    private Portrait(Creature creature, float[] positions, @Nullable Bounds frame) {
        this.creature = creature;
        this.positions = positions;
        this.frame = frame;
    }

    /** Returns the creature at rest, framed to fit. */
    public static Portrait of(Creature creature) {
        return new Portrait(creature, creature.mesh().skinned(new Pose(creature.rig())), null);
    }

    /** Returns the creature in a pose of its rig. Later changes to the pose do not reach the portrait. */
    public Portrait withPose(Pose pose) {
        return new Portrait(creature, creature.mesh().skinned(pose), frame);
    }

    /**
     * Returns a portrait that shows this box of the creature's space, centred and as large as fits. Use one box for all
     * frames of a clip.
     */
    public Portrait withFrame(Bounds box) {
        if (!(box.width() > 0 && box.height() > 0 && Double.isFinite(box.width() + box.height()))) {
            throw new IllegalArgumentException("a frame needs a width and a height above 0, but is " + box);
        }
        return new Portrait(creature, positions, box);
    }

    /** Returns the tightest box round the creature in this pose, in units, whatever the frame. */
    public Bounds bounds() {
        Bounds box = Bounds.EMPTY;
        for (int i = 0; i < positions.length; i += 3) {
            box = box.union(Bounds.around(positions[i], positions[i + 1], 0));
        }
        return box;
    }

    /** Draws on a transparent background. Each side is 1 to 16,384 pixels. */
    public Bitmap render(int width, int height) {
        Numbers.require("width", width, 1, LARGEST);
        Numbers.require("height", height, 1, LARGEST);
        return Bitmap.of(width, height, Rasterizer.draw(creature, positions, viewport(width, height)));
    }

    Creature creature() {
        return creature;
    }

    Viewport viewport(int width, int height) {
        Bounds box = frame;
        if (box == null) {
            Bounds tight = bounds();
            box = tight.grown(MARGIN * Math.max(tight.width(), tight.height()));
        }
        return new Viewport(width, height, box.center(), Math.min(width / box.width(), height / box.height()));
    }
}
