package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.image.Triangles;
import dev.bestiary.internal.pipeline.skinning.JointMotion;
import dev.bestiary.internal.pipeline.skinning.SkinningMethods;
import dev.bestiary.options.Skinning;
import java.util.Arrays;

/** Draws one creature as pixel art, in any pose and at any size, always from the same 46 colours or fewer. Immutable. */
public final class PixelArtist {
    /** A large picture is drawn in strips of this many rows, so that it needs no large buffers. */
    private static final int STRIP = 256;
    /** No pixel depends on one that is further away, so with this many drawn round a strip its seams cannot show. */
    private static final int APRON = 6;

    private final SkinnedMesh mesh;
    private final Skinning method;
    private final Model model;
    private final Snap snap;
    private final PixelEyes eyes;

    public PixelArtist(Creature creature) {
        mesh = creature.mesh();
        method = creature.options().skinning();
        model = new Model(creature);
        snap = new Snap(creature.rig(), mesh);
        eyes = new PixelEyes(creature, model.ramps.ink());
    }

    /**
     * Returns ARGB pixels in rows from the top, each opaque or 0.
     *
     * @param exact what each joint does in a pose
     * @param origin where the creature's origin lies, in pixels from the top left. It moves to the nearest corner of one
     * @param zoom pixels a unit
     */
    public int[] draw(JointMotion[] exact, int width, int height, Vec2 origin, double zoom) {
        JointMotion[] snapped = snap.motions(exact, zoom);
        float[] positions = SkinningMethods.skinned(
                mesh.positions(), mesh.joints(), mesh.weights(), mesh::rotationCenters, snapped, method);
        int[] pixels = new int[width * height];
        int stride = width + 2 * APRON;
        for (int top = 0; top < height; top += STRIP) {
            int rows = Math.min(STRIP, height - top);
            Vec2 corner = new Vec2(Math.floor(origin.x() + 0.5) + APRON, Math.floor(origin.y() + 0.5) + APRON - top);
            PixelDrawing drawing =
                    new PixelDrawing(model, vote(positions, stride, rows + 2 * APRON, corner, zoom), zoom);
            eyes.draw(drawing, exact, snapped, corner, zoom);
            int[] strip = drawing.outlined();
            for (int row = 0; row < rows; row++) {
                System.arraycopy(strip, (row + APRON) * stride + APRON, pixels, (top + row) * width, width);
            }
        }
        return pixels;
    }

    private Votes vote(float[] positions, int width, int height, Vec2 origin, double zoom) {
        double[] xs = new double[mesh.vertexCount()];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, i -> (origin.x() + positions[3 * i] * zoom) * Votes.SAMPLES);
        Arrays.setAll(ys, i -> (origin.y() - positions[3 * i + 1] * zoom) * Votes.SAMPLES);
        Triangles band = new Triangles(
                mesh.triangles(),
                model.uvs(),
                positions,
                xs,
                ys,
                model::sample,
                width * Votes.SAMPLES,
                Votes.BAND * Votes.SAMPLES);
        return new Votes(model, band, width, height);
    }
}
