package dev.bestiary.app.studio.pose;

import com.jme3.math.ColorRGBA;
import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.nio.IntBuffer;

/** What Pose mode draws on the stage. */
final class PoseMarks {
    private static final float TIP = 4;
    private static final float ROOT = 7;
    private static final float GROWTH = 2;
    private static final float PIVOT = 3;

    private static final float GLOW = 0.65f;
    private static final float GHOST = 0.24f;
    /** How far one ghost lies behind the next, in lifts. */
    private static final float GHOST_GAP = 5;

    private PoseMarks() {}

    /** Tints the flesh, each vertex by its share: blue on a warm creature, and amber on a cool one. */
    static void glow(Canvas canvas, Creature creature, Pose pose, float[] shares) {
        SkinnedMesh mesh = creature.mesh();
        ColorRGBA base = Colors.rgba(creature.blueprint().look().palette().base());
        float[] points = mesh.skinned(pose, creature.options().skinning());
        IntBuffer corners = mesh.triangles();
        ColorRGBA color = (base.r > base.b ? Colors.FIELD_OUTSIDE : Colors.ACCENT).rgba();
        for (int first = 0; first < corners.limit(); first += 3) {
            if (shares[corners.get(first)] + shares[corners.get(first + 1)] + shares[corners.get(first + 2)] > 0) {
                for (int i = first; i < first + 3; i++) {
                    int at = 3 * corners.get(i);
                    color.a = GLOW * shares[corners.get(i)];
                    canvas.onSkin().corner(points[at], points[at + 1], points[at + 2] + canvas.lift(), color);
                }
            }
        }
    }

    /** Draws the pale silhouette of another pose, in the first or a later place behind the creature. */
    static void ghost(Canvas canvas, Creature creature, Pose pose, Colors tint, int place) {
        SkinnedMesh mesh = creature.mesh();
        float[] points = mesh.skinned(pose, creature.options().skinning());
        float side = Math.signum(canvas.lift());
        float back = Float.POSITIVE_INFINITY;
        for (int i = 2; i < points.length; i += 3) {
            back = Math.min(back, side * points[i]);
        }
        float z = side * back - place * GHOST_GAP * canvas.lift();
        ColorRGBA color = Colors.PAPER.rgba().interpolateLocal(tint.rgba(), GHOST);
        IntBuffer corners = mesh.triangles();
        for (int i = 0; i < corners.limit(); i++) {
            canvas.solid().corner(points[3 * corners.get(i)], points[3 * corners.get(i) + 1], z, color);
        }
    }

    /** Draws the dot on the end of a limb, or the ring on the root. */
    static void handle(Canvas canvas, Vec2 place, boolean root, boolean hot) {
        canvas.dot(place, (root ? ROOT : TIP) + (hot ? GROWTH : 0), (hot ? Colors.ACCENT : Colors.BONE).rgba());
        if (root) {
            canvas.onTop().disc(Canvas.at(place), PIVOT * canvas.point(), Colors.INK.rgba());
        }
    }

    static void pivot(Canvas canvas, Vec2 place) {
        canvas.dot(place, PIVOT, Colors.ACCENT.rgba());
    }
}
