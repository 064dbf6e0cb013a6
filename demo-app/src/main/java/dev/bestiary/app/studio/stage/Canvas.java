package dev.bestiary.app.studio.stage;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What may be drawn on in one frame, in the creature's space. Its own marks lie over everything, on the plane z = 0
 * unless they are given a z, and their widths are in points.
 *
 * @param solid for opaque shapes, which hide and are hidden by depth
 * @param onSkin for see-through shapes that nearer layers hide
 * @param onTop for shapes over everything, in the order drawn
 * @param point the size of a point of the screen, so that lines keep their width at any zoom
 * @param lift how far in z to float a shape above the skin
 */
public record Canvas(ShapeBatch solid, ShapeBatch onSkin, ShapeBatch onTop, float point, float lift) {
    private static final float BONE_BASE = 3.5f;
    private static final float BONE_TIP = 0.8f;
    private static final float JOINT = 2.5f;
    private static final float RIM = 1.2f;

    private static final float WIRE = 0.4f;
    private static final int CIRCLE_SIDES = 36;

    /** Returns a place of the plane z = 0. */
    public static Vector3f at(Vec2 place) {
        return new Vector3f((float) place.x(), (float) place.y(), 0);
    }

    public void line(Vec2 from, Vec2 to, float width, ColorRGBA color) {
        float radius = width * point / 2;
        onTop.line(at(from), at(to), radius, radius, color);
    }

    /** Draws a closed line through some places. */
    public void loop(List<Vec2> places, float width, ColorRGBA color) {
        for (int i = 0; i < places.size(); i++) {
            line(places.get(i), places.get((i + 1) % places.size()), width, color);
        }
    }

    /** The radius is in the creature's units. */
    public void circle(Vec2 center, double radius, float width, ColorRGBA color) {
        loop(
                IntStream.range(0, CIRCLE_SIDES)
                        .mapToObj(i -> center.plus(Vec2.polar(radius, 2 * Math.PI * i / CIRCLE_SIDES)))
                        .toList(),
                width,
                color);
    }

    /** Draws a small square, which is cheap enough for thousands. */
    public void speck(Vec2 place, float side, ColorRGBA color) {
        double half = side * point / 2;
        line(place.plus(-half, 0), place.plus(half, 0), side, color);
    }

    /** Draws a dot with a dark rim. */
    public void dot(Vec2 place, float radius, ColorRGBA color) {
        dot(at(place), radius, color);
    }

    public void dot(Vector3f place, float radius, ColorRGBA color) {
        onTop.disc(place, (radius + RIM) * point, Colors.INK.rgba());
        onTop.disc(place, radius * point, color);
    }

    /** Draws a bone that tapers away from its joint. */
    public void bone(Vec2 from, Vec2 to, ColorRGBA color) {
        taper(at(from), at(to), RIM, Colors.INK.rgba());
        taper(at(from), at(to), 0, color);
    }

    /** Fills a mesh in plain grey, with nearer layers lighter. */
    public void clay(PosedTriangles mesh) {
        mesh.fill(solid, Colors.CLAY_BACK.rgba(), Colors.CLAY_FRONT.rgba());
    }

    /** Fills a mesh in one pale colour, as a ground for marks. */
    public void silhouette(PosedTriangles mesh) {
        mesh.fill(solid, Colors.SHADOW.rgba(), Colors.SHADOW.rgba());
    }

    /** Draws the edges that no nearer layer hides, floating {@code lifts} times the lift above the skin. */
    public void wires(PosedTriangles mesh, double lifts, ColorRGBA color) {
        mesh.wires(onSkin, WIRE * point, (float) (lift * lifts), color);
    }

    /** Draws the bones, which taper away from the root. It leaves out the eyes' joints, which would hide the face. */
    void skeleton(Armature armature, Rig rig) {
        for (float rim : new float[] {RIM, 0}) {
            Colors color = rim > 0 ? Colors.INK : Colors.BONE;
            for (Joint joint : armature.getJointList()) {
                if (Joints.isOfEye(rig.joint(joint.getId()).role())) {
                    continue;
                }
                if (joint.getParent() != null) {
                    taper(Joints.place(joint.getParent()), Joints.place(joint), rim, color.rgba());
                }
                float radius = joint.getChildren().isEmpty() ? JOINT : BONE_BASE + RIM;
                onTop.disc(Joints.place(joint), (radius + rim) * point, color.rgba());
            }
        }
    }

    private void taper(Vector3f from, Vector3f to, float rim, ColorRGBA color) {
        onTop.line(from, to, (BONE_BASE + rim) * point, (BONE_TIP + rim) * point, color);
    }
}
