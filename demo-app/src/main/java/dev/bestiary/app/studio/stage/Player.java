package dev.bestiary.app.studio.stage;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.rig.Pose;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The creature on the stage, and what moves it: a clip, live motion, or nothing while the user holds a pose. Unless it
 * is live, the creature's space is the scene's.
 */
public final class Player {
    private final AssetManager assets;
    /** Moves against a live creature, so that it stays in view. */
    private final Node treadmill = new Node("treadmill");

    private @Nullable CreatureNode node;
    /** Null for the first moving clip, whatever the body calls it. */
    private @Nullable String clip;

    private boolean paused;
    private float rate = 1;
    private boolean live;
    private double pace;
    private int side = 1;
    private double travelled;

    Player(Node scene, AssetManager assets) {
        this.assets = assets;
        scene.attachChild(treadmill);
    }

    /** Returns nothing until the first creature is ready. The node may be another in the next frame. */
    public Optional<CreatureNode> node() {
        return Optional.ofNullable(node);
    }

    public Optional<Creature> creature() {
        return node().flatMap(CreatureNode::creature);
    }

    /** Returns the clip that plays, or would. */
    public String clip() {
        return creature()
                .map(shown -> clip != null && shown.clipNames().contains(clip)
                        ? clip
                        : Clips.usual(shown).name())
                .orElse("");
    }

    public void play(String name) {
        clip = name;
        endLive();
        setPaused(false);
    }

    public boolean isPaused() {
        return paused;
    }

    /** A clip goes on from where it was paused, or fades in afresh if the pose was changed meanwhile. */
    public void setPaused(boolean on) {
        paused = on;
        if (node == null) {
            return;
        }
        node.composer().setEnabled(!on);
        node.composer().setGlobalSpeed(rate);
        if (live) {
            node.motion().setEnabled(!on);
        } else if (!on && !node.playing().equals(Optional.of(clip()))) {
            node.play(clip());
        }
    }

    /** Returns the speed of clips, as a multiple of their own. */
    public float rate() {
        return rate;
    }

    public void setRate(float multiple) {
        rate = multiple;
        node().ifPresent(shown -> shown.composer().setGlobalSpeed(multiple));
    }

    /** Stops, and holds a pose of the creature's rig. */
    public void hold(Pose pose) {
        endLive();
        setPaused(true);
        node().ifPresent(shown -> {
            shown.stop();
            shown.setPose(pose);
        });
    }

    public void rest() {
        creature().ifPresent(creature -> hold(new Pose(creature.rig())));
    }

    public boolean isLive() {
        return live;
    }

    /** Returns the speed of live motion, as a share of the top speed. */
    public double pace() {
        return pace;
    }

    /** Goes live at a pace, and returns the control. */
    public Optional<MotionControl> roam(double share) {
        live = true;
        pace = share;
        setPaused(false);
        return node().map(shown -> {
            MotionControl motion = shown.motion();
            float speed = (float) (side * share * motion.topSpeed());
            motion.setVelocity(isCrawler() ? 0 : speed, isCrawler() ? speed : 0);
            return motion;
        });
    }

    public void turnRound() {
        side = -side;
        roam(pace).filter(motion -> pace == 0).ifPresent(MotionControl::turnRound);
    }

    /** Goes back to the clip, with a creature that is where its blueprint has it. */
    public void endLive() {
        Creature shown = creature().orElse(null);
        if (live && node != null && shown != null) {
            live = false;
            side = 1;
            node.release();
            node = null;
            treadmill.setLocalTranslation(0, 0, 0);
            show(shown);
        }
    }

    /** Lets ground pass under a held creature, for a mode that plays a clip itself. */
    public void travel(double distance) {
        travelled += distance;
    }

    /** Returns how far the ground has passed under the creature. */
    double travelled() {
        return travelled;
    }

    Node root() {
        return treadmill;
    }

    void show(Creature creature) {
        Movement.Kind before =
                creature().map(old -> old.blueprint().movement().kind()).orElse(null);
        if (before != creature.blueprint().movement().kind()) {
            endLive();
        }
        if (node == null) {
            node = new Creatures(assets).create(creature);
            node.stop();
            treadmill.attachChild(node);
        } else {
            node.regenerate(creature);
        }
        boolean wasPaused = paused;
        if (live) {
            roam(pace);
        }
        setPaused(wasPaused);
    }

    /** Runs after the creature's controls. */
    void update(float seconds) {
        Creature creature = creature().orElse(null);
        if (node == null || creature == null || paused) {
            return;
        }
        if (live) {
            Vector3f rest = Canvas.at(creature.mesh().bounds().center());
            Vector3f now = node.geometry().getLocalTransform().transformVector(rest, null);
            treadmill.setLocalTranslation(rest.subtract(now).subtractLocal(node.getLocalTranslation()));
            travelled += seconds * node.motion().velocity().x;
        } else {
            travelled += seconds * rate * node.clipSpeed(clip());
        }
    }

    private boolean isCrawler() {
        return creature()
                .filter(creature -> creature.blueprint().movement().kind() == Movement.Kind.CRAWL)
                .isPresent();
    }
}
