package dev.bestiary.app.studio.sculpt;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.motion.Clip;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Lets the creature move between edits. It stands in its rest pose while it is being worked on, so that joints can be
 * taken hold of and no draft needs a clip. A new body's clip is recorded on another thread before it plays.
 */
final class Preview {
    private final Player player;
    private final Newest<Clip> recorder = new Newest<>(ForkJoinPool.commonPool());
    private @Nullable Clip asked;
    private @Nullable Clip recorded;
    private boolean on = true;

    Preview(Player player) {
        this.player = player;
    }

    boolean isOn() {
        return on;
    }

    void toggle() {
        on = !on;
    }

    void play(String clip) {
        on = true;
        player.play(clip);
    }

    boolean isBusy() {
        return recorder.isBusy();
    }

    /** Moves the creature, or holds it still. */
    void update(Creature creature, boolean still) {
        Clip clip = creature.clip(player.clip());
        // A clip that cannot be recorded here says why when the stage plays it.
        recorder.poll(done -> recorded = done, failure -> recorded = asked);
        if (on && !still && !clip.equals(asked)) {
            asked = clip;
            recorder.request(() -> Clips.prepared(clip, creature));
        }
        boolean moves = on && !still && clip.equals(recorded);
        if (moves && player.isPaused()) {
            player.setPaused(false);
        } else if (!moves && (!player.isPaused() || player.isOver())) {
            player.rest();
        }
    }
}
