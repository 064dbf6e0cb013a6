package dev.bestiary.app.studio.pose;

import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which clip is open, where in it the user is, and so which pose is shown. It changes no work. */
final class Playhead {
    /** A stock clip may last a blink or several breaths, so it is stepped by shares of its length. */
    private static final int STOCK_STEPS = 32;

    private final Workshop workshop;
    private Creature creature;
    private String stock;
    /** The open clip's place among the user's own, or -1. A place outlasts a change of name, and its undoing. */
    private int ownIndex = -1;

    private double time;
    private boolean playing;
    /** A pose that is shown in place of the clip's, such as the rest pose. */
    private @Nullable KeyPose still;
    /** Whether the work's hand-made pose is shown in place of either. */
    private boolean handMadeShown;

    private @Nullable KeyPose lastHandMade;
    private List<KeyedClip> lastClips;

    Playhead(Workshop workshop, Creature creature) {
        this.workshop = workshop;
        this.creature = creature;
        stock = Clips.usual(creature).name();
        lastHandMade = workshop.work().pose();
        lastClips = ownClips();
    }

    Creature creature() {
        return creature;
    }

    void setCreature(Creature next) {
        creature = next;
    }

    List<KeyedClip> ownClips() {
        return workshop.work().blueprint().clips();
    }

    /** Returns the creature's actions that no clip of the user's stands in for. */
    List<Action> stockActions() {
        return creature.clipNames().stream()
                .filter(name -> ownClips().stream().noneMatch(own -> own.name().equals(name)))
                .flatMap(name -> Clips.action(name).stream())
                .toList();
    }

    /** Returns the open clip, if it is one of the user's. */
    Optional<KeyedClip> own() {
        return ownIndex >= 0 && ownIndex < ownClips().size() && !handMadeShown
                ? Optional.of(ownClips().get(ownIndex))
                : Optional.empty();
    }

    /** Returns the open clip. An edit of it shows at once, without waiting for the creature to be made again. */
    Clip clip() {
        Blueprint edited = workshop.work().blueprint();
        Blueprint shown = creature.blueprint();
        String name = own().map(KeyedClip::name).orElse(stock);
        boolean ahead = own().isPresent()
                && !edited.clips().equals(shown.clips())
                && edited.bones().equals(shown.bones())
                && edited.eyes().equals(shown.eyes());
        List<Clip> clips = ahead ? Clip.of(edited) : Clips.all(creature);
        return clips.stream()
                .filter(clip -> clip.name().equals(name))
                .findFirst()
                .orElseGet(() -> Clips.usual(creature));
    }

    /** Goes to the start of a clip. */
    void open(String name) {
        ownIndex = ownClips().stream().map(KeyedClip::name).toList().indexOf(name);
        stock = ownIndex < 0 ? name : stock;
        time = 0;
        showClip();
    }

    double time() {
        return time;
    }

    /** Returns the key that it stands on. */
    Optional<KeyPose> key() {
        return own().filter(any -> !playing).flatMap(own -> Keying.keyAt(own, time));
    }

    boolean isPlaying() {
        return playing;
    }

    /** A clip that has played to its end starts again. */
    void setPlaying(boolean on) {
        playing = on;
        if (on) {
            showClip();
            time = time < clip().duration() ? time : 0;
        } else {
            own().ifPresent(own -> time = Keying.snapped(own, time));
        }
    }

    /** Pauses at a time, which in the user's own clip is that of a frame or a key. */
    void seek(double to) {
        showClip();
        Clip clip = clip();
        time = Math.max(0, Math.min(to, clip.loops() ? Math.nextDown(clip.duration()) : clip.duration()));
        setPlaying(false);
    }

    /** Goes a frame forward, or with -1 back. A loop goes round. */
    void step(int direction) {
        showClip();
        Clip clip = clip();
        double duration = clip.duration();
        double next = time + direction * duration / STOCK_STEPS;
        seek(own().map(own -> Keying.stepped(own, time, direction))
                .orElse(clip.loops() ? (next + duration) % duration : next));
    }

    void stepToKey(int direction) {
        own().flatMap(own -> Keying.neighbour(own, time, direction)).ifPresent(key -> seek(key.time()));
    }

    /** Pauses in a pose that is not the clip's. */
    void hold(KeyPose pose) {
        handMadeShown = false;
        still = pose;
        setPlaying(false);
    }

    boolean isClipShown() {
        return still == null && !handMadeShown;
    }

    boolean isHandMadeShown() {
        return handMadeShown;
    }

    /** Shows the pose that the user made by hand, if the work has one. */
    void showHandMade() {
        lastHandMade = workshop.work().pose();
        handMadeShown = lastHandMade != null;
        playing &= !handMadeShown;
    }

    /**
     * Follows edits and their undoing, and lets some seconds of the clip pass if it plays. One that plays once pauses at
     * its end.
     */
    void update(double seconds) {
        if (!Objects.equals(lastHandMade, workshop.work().pose())) {
            showHandMade();
        }
        if (!lastClips.equals(ownClips())) {
            lastClips = ownClips();
            still = null;
        }
        Clip clip = clip();
        double next = time + (playing ? seconds : 0);
        time = clip.loops() ? next % clip.duration() : Math.min(next, clip.duration());
        playing &= time < clip.duration();
    }

    /** Returns a new pose, as it is to be shown. */
    Pose pose() {
        KeyPose held = handMadeShown ? workshop.work().pose() : still;
        Pose pose = Poses.pose(held == null ? Poses.REST : held, creature.rig());
        if (held == null) {
            clip().sample(time, pose);
        }
        return pose;
    }

    private void showClip() {
        still = null;
        handMadeShown = false;
        lastHandMade = workshop.work().pose();
    }
}
