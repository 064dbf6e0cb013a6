package dev.bestiary.picture;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.image.Bleed;
import dev.bestiary.internal.pipeline.pixel.PixelArtist;
import dev.bestiary.internal.pipeline.skinning.JointMotion;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.options.Style;
import dev.bestiary.rig.Pose;
import org.jspecify.annotations.Nullable;

/**
 * A creature in a pose, seen straight on and unlit, as a game shows it: by the skinning of its options. One of {@link Style#PIXEL} is drawn as pixel art,
 * on the picture's own grid. Immutable.
 */
public final class Portrait {
    static final int LARGEST = 16_384;

    /** The room round a creature, as a share of its longer side. */
    private static final double MARGIN = 0.05;

    /** The least room round pixel art, for its outline, in pixels. */
    private static final int OUTLINE_ROOM = 2;

    private final Creature creature;
    /** Null unless the creature is pixel art. */
    private final @Nullable PixelArtist artist;

    private final float[] positions;
    private final JointMotion[] motions;
    private final @Nullable Bounds frame;

    private Portrait(
            Creature creature,
            @Nullable PixelArtist artist,
            float[] positions,
            JointMotion[] motions,
            @Nullable Bounds frame) {
        this.creature = creature;
        this.artist = artist;
        this.positions = positions;
        this.motions = motions;
        this.frame = frame;
    }

    /** Returns the creature at rest, framed to fit. Pixel art is painted anew for this, so derive all its poses from one. */
    public static Portrait of(Creature creature) {
        PixelArtist artist = creature.options().style().isPixelArt() ? new PixelArtist(creature) : null;
        Pose rest = new Pose(creature.rig());
        return new Portrait(creature, artist, creature.mesh().skinned(rest), JointMotion.of(rest), null);
    }

    /** Returns the creature in a pose of its rig. Later changes to the pose do not reach the portrait. */
    public Portrait withPose(Pose pose) {
        return new Portrait(creature, artist, positionsIn(pose), JointMotion.of(pose), frame);
    }

    /**
     * Returns a portrait that shows this box of the creature's space, centred and as large as fits. Use one box for all
     * frames of a clip.
     */
    public Portrait withFrame(Bounds box) {
        if (!(box.width() > 0 && box.height() > 0 && Double.isFinite(box.width() + box.height()))) {
            throw new IllegalArgumentException("a frame needs a width and a height above 0, but is " + box);
        }
        return new Portrait(creature, artist, positions, motions, box);
    }

    /** Returns the tightest box round the creature in this pose, in units, whatever the frame. */
    public Bounds bounds() {
        Bounds box = Bounds.EMPTY;
        for (int i = 0; i < positions.length; i += 3) {
            box = box.union(Bounds.around(positions[i], positions[i + 1], 0));
        }
        return box;
    }

    /**
     * Draws on a transparent background. Each side is 1 to 16,384 pixels. Clear pixels near the creature have the colour of
     * its edge, so test a pixel's alpha, and not whether it is 0.
     */
    public Bitmap render(int width, int height) {
        Numbers.require("width", width, 1, LARGEST);
        Numbers.require("height", height, 1, LARGEST);
        Viewport view = viewport(width, height);
        int[] pixels = artist == null
                ? Rasterizer.draw(creature, positions, view)
                : artist.draw(motions, width, height, new Vec2(view.column(0), view.row(0)), view.zoom());
        Bleed.outward(pixels, width);
        return Bitmap.of(width, height, pixels);
    }

    private float[] positionsIn(Pose pose) {
        return creature.mesh().skinned(pose, creature.options().skinning());
    }

    boolean isPixelArt() {
        return artist != null;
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
        double zoom = Math.min(width / box.width(), height / box.height());
        if (artist != null && frame == null) {
            Bounds tight = bounds();
            zoom = Math.min(zoom, Math.max(1, width - 2 * OUTLINE_ROOM) / tight.width());
            zoom = Math.min(zoom, Math.max(1, height - 2 * OUTLINE_ROOM) / tight.height());
        }
        return new Viewport(width, height, box.center(), zoom);
    }
}
