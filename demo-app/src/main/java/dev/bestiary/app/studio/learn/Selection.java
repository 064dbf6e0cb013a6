package dev.bestiary.app.studio.learn;

import dev.bestiary.Creature;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The joint and the vertex that the student has chosen. */
final class Selection {
    private static final Vec2 OUTER_ELBOW = new Vec2(1, -1);

    private @Nullable Creature known;
    private int joint;
    private int vertex;

    Selection(int joint, int vertex) {
        this.joint = joint;
        this.vertex = vertex;
    }

    int joint() {
        return joint;
    }

    int vertex() {
        return vertex;
    }

    void set(int newJoint, int newVertex) {
        joint = newJoint;
        vertex = newVertex;
    }

    /** A list may stay open while the creature changes, so the name may be gone. */
    void pickJoint(Rig rig, String name) {
        IntStream.range(0, rig.size())
                .filter(i -> rig.joint(i).name().equals(name))
                .forEach(i -> joint = i);
    }

    /** Keeps to the same place on a new mesh of the same body, and finds a telling vertex on another body. */
    void follow(Lesson lesson) {
        Creature creature = lesson.creature();
        Creature old = known;
        known = creature;
        if (old == null
                || !old.rig().joints().equals(creature.rig().joints())
                || old.stages().runs().size() != creature.stages().runs().size()) {
            Blending blending = new Blending(Binding.of(creature), new LessonPose().pose(creature.rig()));
            vertex = blending.mostTelling();
            joint = blending.blend(vertex).terms().stream()
                    .mapToInt(VertexBlend.Term::joint)
                    .filter(each -> each > 0) // Turning the root bends nothing.
                    .findFirst()
                    .orElse(0);
            if (Strip.isArm(creature.blueprint())) {
                set(
                        Strip.ELBOW,
                        LayerSkin.at(creature, 0)
                                .nearest(OUTER_ELBOW, blending.binding().rest()));
            }
        } else if (!old.equals(creature)) {
            Vec2 place = Triangle.place(Lesson.rest(old.mesh()), vertex);
            int layer = old.stages().runs().indexOf(LayerSkin.runOf(old, vertex));
            vertex = new LayerSkin(creature, creature.stages().runs().get(layer))
                    .nearest(place, Lesson.rest(creature.mesh()));
        }
    }
}
