package dev.bestiary.jme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.genome.GenePool;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A scene with a level and one creature that is one unit high, and a record of what that did. */
final class Playground {
    record Heard(Event event, Vector3f place) {}

    private static final Map<String, Creature> MADE = new ConcurrentHashMap<>();

    final Node root = new Node("root");
    final Node level = new Node("level");
    final String archetype;
    final CreatureNode node;
    final MotionControl motion;
    final List<Heard> heard = new ArrayList<>();
    /** Each medium that it has been in, in order. */
    final List<Medium> media = new ArrayList<>();

    int footfalls;

    Playground(String archetype) {
        this(BodyPlan.WALKER, archetype);
    }

    Playground(BodyPlan plan, String archetype) {
        this.archetype = archetype;
        node = Fixtures.CREATURES.create(creature(plan, archetype));
        node.setLocalScale(1 / (2 * node.restBound().getYExtent()));
        root.attachChild(level);
        root.attachChild(node);
        motion = node.motion();
        motion.setGround(level);
        motion.setFootfallListener((foot, place) -> footfalls++);
        for (Event event : Event.values()) {
            motion.on(event, (action, place) -> heard.add(new Heard(event, place.clone())));
        }
    }

    static Creature creature(BodyPlan plan, String archetype) {
        return MADE.computeIfAbsent(
                archetype,
                name -> Creature.of(
                        plan.blueprint(
                                plan.genes().lock(GenePool.ARCHETYPE, name).draw(1)),
                        Fixtures.SMALL));
    }

    /** Adds a box to the level. */
    Geometry box(float left, float bottom, float right, float top) {
        Geometry box = Fixtures.slab(left, bottom, right, top);
        level.attachChild(box);
        return box;
    }

    void step(double seconds) {
        Fixtures.step(root, seconds);
        if (media.isEmpty() || media.get(media.size() - 1) != motion.medium()) {
            media.add(motion.medium());
        }
    }

    void run(double seconds) {
        run(seconds, () -> {});
    }

    void run(double seconds, Runnable beforeEachFrame) {
        for (int frame = 0; frame < Math.round(seconds / Fixtures.FRAME); frame++) {
            beforeEachFrame.run();
            step(Fixtures.FRAME);
        }
    }

    Vector3f place() {
        return node.getWorldTranslation();
    }

    /** Returns how far above the node its first joint is drawn. */
    float hips() {
        return Fixtures.place(node, node.armature().getJoint(0).getName()).y - place().y;
    }

    /** Returns the way in the world that the drawn creature's nose points. */
    Vector3f nose() {
        return node.geometry()
                .localToWorld(Vector3f.UNIT_X, null)
                .subtractLocal(node.geometry().getWorldTranslation())
                .divideLocal(node.getWorldScale().x);
    }

    List<Vector3f> places(Event event) {
        return heard.stream()
                .filter(each -> each.event() == event)
                .map(Heard::place)
                .toList();
    }
}
