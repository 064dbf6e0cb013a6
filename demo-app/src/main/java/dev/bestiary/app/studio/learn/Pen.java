package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Triangles;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.List;

/** Draws the lesson's marks over everything else. Places are in the plane z = 0, and widths are in points. */
record Pen(Canvas canvas) {
    private static final int CIRCLE_SIDES = 36;
    private static final float RIM = 1.2f;
    private static final float WIRE = 0.4f;
    private static final float BONE_BASE = 3;
    private static final float BONE_TIP = 0.8f;

    static Vector3f at(Vec2 place) {
        return new Vector3f((float) place.x(), (float) place.y(), 0);
    }

    /** Tells whether a joint belongs to an eye, where a mark would hide the face. */
    static boolean isOfEye(Rig.Joint joint) {
        return joint.role() == Role.EYE || joint.role() == Role.PUPIL;
    }

    void line(Vec2 from, Vec2 to, float width, ColorRGBA color) {
        float radius = width * canvas.point() / 2;
        canvas.onTop().line(at(from), at(to), radius, radius, color);
    }

    /** Draws a small square, which is cheap enough for thousands. */
    void speck(Vec2 place, float side, ColorRGBA color) {
        double half = side * canvas.point() / 2;
        line(place.plus(-half, 0), place.plus(half, 0), side, color);
    }

    /** Draws a dot with a dark rim. */
    void dot(Vec2 place, float radius, ColorRGBA color) {
        canvas.onTop().disc(at(place), (radius + RIM) * canvas.point(), Colors.INK.rgba());
        canvas.onTop().disc(at(place), radius * canvas.point(), color);
    }

    /** The radius is in the creature's units. */
    void circle(Vec2 center, double radius, float width, ColorRGBA color) {
        double step = 2 * Math.PI / CIRCLE_SIDES;
        for (int i = 0; i < CIRCLE_SIDES; i++) {
            line(
                    center.plus(Vec2.polar(radius, i * step)),
                    center.plus(Vec2.polar(radius, (i + 1) * step)),
                    width,
                    color);
        }
    }

    /** Draws a bone that tapers away from its joint. */
    void bone(Vec2 from, Vec2 to, ColorRGBA color) {
        float point = canvas.point();
        canvas.onTop().line(at(from), at(to), (BONE_BASE + RIM) * point, (BONE_TIP + RIM) * point, Colors.INK.rgba());
        canvas.onTop().line(at(from), at(to), BONE_BASE * point, BONE_TIP * point, color);
    }

    /** Fills a mesh in plain grey, with nearer layers lighter. */
    void clay(Triangles mesh) {
        mesh.fill(canvas.solid(), Colors.CLAY_BACK.rgba(), Colors.CLAY_FRONT.rgba());
    }

    /** Draws the edges that no nearer layer hides, for a creature of a width. */
    void wires(Triangles mesh, double width, ColorRGBA color) {
        mesh.wires(canvas.onSkin(), WIRE * canvas.point(), (float) (canvas.lift() * width), color);
    }

    void fill(Triangle triangle, ColorRGBA color) {
        for (Vec2 corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
            canvas.onTop().corner((float) corner.x(), (float) corner.y(), 0, color);
        }
    }
}
