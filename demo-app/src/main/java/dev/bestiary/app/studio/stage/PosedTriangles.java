package dev.bestiary.app.studio.stage;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** A creature's triangles and edges, for drawing them in any pose. */
public final class PosedTriangles {
    /** Two vertices, the lower number first. */
    private record Edge(int from, int to) {}

    private final Creature creature;
    private final IntBuffer corners;
    /** How many triangles share each edge. Those of only one are the outline. */
    private final Map<Edge, Integer> edges = new LinkedHashMap<>();

    private final Pose pose;
    private float[] points;

    public PosedTriangles(Creature creature) {
        this.creature = creature;
        corners = creature.mesh().triangles();
        for (int i = 0; i < corners.limit(); i++) {
            int from = corners.get(i);
            int to = corners.get(i % 3 == 2 ? i - 2 : i + 1);
            edges.merge(new Edge(Math.min(from, to), Math.max(from, to)), 1, Integer::sum);
        }
        pose = new Pose(creature.rig());
        points = creature.mesh().skinned(pose);
    }

    /** Moves the vertices to where the armature has them. */
    void follow(Armature armature) {
        for (Joint joint : armature.getJointList()) {
            Vec2 rest = creature.rig().joint(joint.getId()).offset();
            Quaternion turn = joint.getLocalRotation();
            pose.setAngle(joint.getId(), 2 * Math.atan2(turn.getZ(), turn.getW()));
            pose.setShift(
                    joint.getId(), joint.getLocalTranslation().x - rest.x(), joint.getLocalTranslation().y - rest.y());
            pose.setScale(joint.getId(), joint.getLocalScale().x, joint.getLocalScale().y);
        }
        points = creature.mesh().skinned(pose, creature.options().skinning());
    }

    /** Moves the vertices to any places: x, y, z for each. It keeps the array. */
    public void moveTo(float[] places) {
        points = places;
    }

    /** Returns the pose that it last followed. It is overwritten by the next. */
    public Pose pose() {
        return pose;
    }

    /** Fills the triangles in a colour that runs from the back layer to the front one. */
    void fill(ShapeBatch batch, ColorRGBA back, ColorRGBA front) {
        float furthest = Float.POSITIVE_INFINITY;
        float nearest = Float.NEGATIVE_INFINITY;
        for (int i = 2; i < points.length; i += 3) {
            furthest = Math.min(furthest, points[i]);
            nearest = Math.max(nearest, points[i]);
        }
        ColorRGBA color = new ColorRGBA();
        for (int i = 0; i < corners.limit(); i++) {
            Vector3f point = point(corners.get(i), 0);
            color.interpolateLocal(back, front, nearest > furthest ? (point.z - furthest) / (nearest - furthest) : 0);
            batch.corner(point.x, point.y, point.z, color);
        }
    }

    /** Draws every edge, lifted off the skin by {@code lift} in z. */
    void wires(ShapeBatch batch, float radius, float lift, ColorRGBA color) {
        edges.keySet()
                .forEach(edge -> batch.line(point(edge.from(), lift), point(edge.to(), lift), radius, radius, color));
    }

    void outline(ShapeBatch batch, float radius, ColorRGBA color) {
        edges.forEach((edge, triangles) -> {
            if (triangles == 1) {
                batch.line(point(edge.from(), 0), point(edge.to(), 0), radius, radius, color);
            }
        });
    }

    /** Returns where a vertex is, lifted in z. */
    public Vector3f point(int vertex, float lift) {
        return new Vector3f(points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2] + lift);
    }
}
