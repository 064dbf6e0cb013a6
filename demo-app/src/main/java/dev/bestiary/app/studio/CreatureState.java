package dev.bestiary.app.studio;

import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.rig.Pose;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The creature on the stage: its clip, and whether that plays or the user holds a pose. */
final class CreatureState extends StudioState {
    private final Node stage;
    private @Nullable CreatureNode node;
    private String clip = "walk";
    private boolean paused;

    CreatureState(Node stage) {
        this.stage = stage;
    }

    /** Returns nothing until the first creature is ready. */
    Optional<CreatureNode> node() {
        return Optional.ofNullable(node);
    }

    Optional<Creature> creature() {
        return node().flatMap(CreatureNode::creature);
    }

    void show(Creature creature) {
        if (node == null) {
            node = new Creatures(getApplication().getAssetManager()).create(creature);
            stage.attachChildAt(node, 0); // First, so that the overlays are updated after it.
        } else {
            node.regenerate(creature);
        }
        if (!creature.clipNames().contains(clip)) {
            clip = creature.clipNames().get(0);
        }
        setPaused(paused);
    }

    String clip() {
        return clip;
    }

    /** A button may outlive its creature by a frame, so a clip that the new one lacks is ignored. */
    void play(String name) {
        if (node != null && node.composer().hasAnimClip(name)) {
            clip = name;
        }
        setPaused(false);
    }

    boolean isPaused() {
        return paused;
    }

    /** A clip goes on from where it was paused, or fades in afresh if the pose was changed meanwhile. */
    void setPaused(boolean paused) {
        this.paused = paused;
        if (node != null) {
            node.composer().setEnabled(!paused);
            if (!paused && !node.playing().equals(Optional.of(clip))) {
                node.play(clip);
            }
        }
    }

    /** Stops the clip, so that the joints stay as they are put. */
    void hold() {
        setPaused(true);
        node().ifPresent(CreatureNode::stop);
    }

    void rest() {
        hold();
        creature().ifPresent(creature -> node().orElseThrow().setPose(new Pose(creature.rig())));
    }
}
