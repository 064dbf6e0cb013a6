package dev.bestiary.app.studio.stage;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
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
    /** Moves against a live creature, so that it stays in view. It leaves a side-view one its height. */
    private final Node treadmill = new Node("treadmill");

    private @Nullable CreatureNode node;
    /** Null for the first moving clip, whatever the body calls it. */
    private @Nullable String clip;

    private boolean paused;
    private float rate = 1;
    /** Null unless it is live. */
    private @Nullable LiveRun live;
    /** The clip that the pose comes from, or nothing if it is not a clip's. */
    private String staged = "";
    /** The setting of that clip, once it has been asked for. */
    private @Nullable Surroundings setting;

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

    /** Plays a clip. One that plays once starts again. */
    public void play(String name) {
        clip = name;
        endLive();
        if (node != null && !node.creature().orElseThrow().clip(clip()).loops()) {
            node.stop();
        }
        setPaused(false);
    }

    /** Tells whether it was paused, or a clip that plays once has reached its end. */
    public boolean isPaused() {
        return paused || isOver();
    }

    public boolean isOver() {
        return node != null && node.isClipOver();
    }

    /** A clip goes on from where it was paused, or fades in afresh if it was over or the pose was changed meanwhile. */
    public void setPaused(boolean on) {
        paused = on;
        if (node == null) {
            return;
        }
        node.composer().setEnabled(!on);
        node.composer().setGlobalSpeed(rate);
        if (live != null) {
            live.motion().setEnabled(!on);
        } else if (!on && (isOver() || !node.playing().equals(Optional.of(clip())))) {
            node.stop();
            node.play(clip());
            stage(clip());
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
        hold(pose, "");
    }

    /** Holds a pose that comes from a clip, with the floor and the room that the clip needs. */
    public void hold(Pose pose, String from) {
        endLive();
        setPaused(true);
        stage(from);
        node().ifPresent(shown -> {
            shown.stop();
            shown.setPose(pose);
        });
    }

    public void rest() {
        creature().ifPresent(creature -> hold(new Pose(creature.rig())));
    }

    public boolean isLive() {
        return live != null;
    }

    /** Returns the control, while it is live. */
    public Optional<MotionControl> motion() {
        return Optional.ofNullable(live).map(LiveRun::motion);
    }

    /** Returns the speed of live motion, as a share of the top speed. */
    public double pace() {
        return live == null ? 0 : live.pace();
    }

    /** Goes live at a pace. */
    public void roam(double share) {
        goLive().ifPresent(run -> run.setPace(share));
    }

    /** Goes live, and plays an action. */
    public void act(Action action) {
        goLive().ifPresent(run -> run.act(action));
    }

    /** Ends a live action, or goes from the clip of one to {@code idle}. */
    public void endAction() {
        if (live == null) {
            play("idle");
        } else {
            live.motion().endAction();
            setPaused(false);
        }
    }

    public void turnRound() {
        goLive().ifPresent(LiveRun::turnRound);
    }

    /** Goes back to the clip, with a creature that is where its blueprint has it. */
    public void endLive() {
        Creature shown = creature().orElse(null);
        if (live != null && node != null && shown != null) {
            live = null;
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

    /** Returns what is round a creature, which is the one that it shows. */
    Surroundings setting(Creature creature) {
        if (live != null) {
            return live.setting();
        }
        if (setting == null) {
            setting = Surroundings.ofClip(creature, staged);
        }
        return setting;
    }

    /** Returns how far live motion has lifted the creature's origin. */
    float height() {
        return node == null ? 0 : node.getLocalTranslation().y;
    }

    Node root() {
        return treadmill;
    }

    void show(Creature creature) {
        Movement.Kind before =
                creature().map(old -> old.blueprint().movement().kind()).orElse(null);
        if (before != creature.blueprint().movement().kind()) {
            // A flyer can walk too, but where a walker walked, it flies.
            if (creature().filter(old -> Clips.usual(old).name().equals(clip)).isPresent()) {
                clip = null;
            }
            endLive();
        }
        if (node == null) {
            node = new Creatures(assets).create(creature);
            node.stop();
            treadmill.attachChild(node);
        } else {
            node.regenerate(creature);
        }
        setting = null;
        if (live != null) {
            live.refit();
        }
        setPaused(paused);
    }

    /** Runs after the creature's controls. */
    void update(float seconds) {
        Creature creature = creature().orElse(null);
        if (node == null || creature == null || paused) {
            return;
        }
        if (live != null) {
            live.update();
            Vector3f rest = Canvas.at(creature.mesh().bounds().center());
            Vector3f now = node.geometry().getLocalTransform().transformVector(rest, null);
            Vector3f back = rest.subtract(now).subtractLocal(node.getLocalTranslation());
            treadmill.setLocalTranslation(live.motion().kind().view().hasGravity() ? back.setY(0) : back);
            travelled += seconds * node.motion().velocity().x;
        } else {
            travelled += seconds * rate * node.clipSpeed(clip());
        }
    }

    private Optional<LiveRun> goLive() {
        if (live == null && node != null) {
            clip = Clips.action(clip()).isPresent() ? null : clip;
            live = new LiveRun(node);
            live.setPace(0);
        }
        setPaused(false);
        return Optional.ofNullable(live);
    }

    private void stage(String name) {
        setting = name.equals(staged) ? setting : null;
        staged = name;
    }
}
