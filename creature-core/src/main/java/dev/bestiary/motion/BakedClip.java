package dev.bestiary.motion;

import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.internal.motion.Recording;
import dev.bestiary.internal.motion.Take;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
import dev.bestiary.internal.util.Lazy;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Live motion, recorded on first use: a gait at one steady speed, or an action. */
final class BakedClip extends RigClip {
    private final @Nullable Action action;
    private final Lazy<Take> take;
    private final Lazy<Recording> recording;

    private BakedClip(String name, Rig rig, @Nullable Action action, Supplier<Take> staging) {
        super(name, rig);
        this.action = action;
        take = new Lazy<>(staging);
        recording = new Lazy<>(() -> new Recording(take.get()));
    }

    static BakedClip ofGait(String name, Rig rig, Physique physique, Medium medium, ToDoubleFunction<Locomotion> pace) {
        return new BakedClip(
                name,
                rig,
                null,
                () -> Take.of(physique, medium, pace.applyAsDouble(new Gaits(physique, 0).in(medium))));
    }

    static BakedClip ofAction(Action action, Rig rig, Physique physique) {
        return new BakedClip(action.clipName(), rig, action, () -> Take.of(physique, action));
    }

    @Override
    public double duration() {
        return take.get().duration();
    }

    @Override
    public double speed() {
        return action == null ? take.get().speed() : 0;
    }

    @Override
    public boolean loops() {
        return action == null || action.loops();
    }

    @Override
    public List<Clip.Event> events() {
        if (action == null || Double.isNaN(take.get().cue())) {
            return List.of();
        }
        return List.of(new Clip.Event(take.get().event().clipName(), take.get().cue()));
    }

    @Override
    void write(double time, Pose pose) {
        recording.get().sample(time, pose);
    }
}
