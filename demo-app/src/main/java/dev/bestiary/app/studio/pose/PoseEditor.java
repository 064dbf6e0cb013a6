package dev.bestiary.app.studio.pose;

import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the edits of poses, keys and clips at the playhead, each as a step that can be undone. */
final class PoseEditor {
    private final Workshop workshop;
    private final Status status;
    private final Playhead playhead;
    private @Nullable KeyPose copied;
    /** The clip before a run of stretches, and after the last. Each starts afresh, so that rounding cannot add up. */
    private @Nullable KeyedClip unstretched;

    private @Nullable KeyedClip stretched;

    PoseEditor(Workshop workshop, Status status, Playhead playhead) {
        this.workshop = workshop;
        this.status = status;
        this.playhead = playhead;
    }

    /** Keeps a pose: as a key if one of the user's clips is open, and otherwise as the work's hand-made pose. */
    void pose(String step, Pose pose) {
        KeyPose key = Poses.key(pose);
        playhead.setPlaying(false);
        if (playhead.own().isPresent()) {
            change(step, own -> Keying.keyed(own, playhead.time(), key));
            playhead.seek(playhead.time());
        } else {
            workshop.edit(step, work -> work.withPose(key));
            playhead.showHandMade();
        }
    }

    void setAngle(int joint, double radians) {
        Pose pose = playhead.pose();
        pose.setAngle(joint, radians);
        pose("turn a joint", pose);
    }

    /** The root also goes back to its place. */
    void reset(IntStream joints) {
        Pose pose = playhead.pose();
        joints.forEach(joint -> {
            pose.setAngle(joint, 0);
            pose.setShift(joint, 0, 0);
        });
        pose("reset a joint", pose);
    }

    void resetAll() {
        pose("reset the pose", new Pose(playhead.creature().rig()));
    }

    void copy() {
        copied = Poses.key(playhead.pose());
        status.say("Copied the pose");
    }

    boolean canPaste() {
        return copied != null;
    }

    void paste() {
        if (copied != null) {
            pose("paste a pose", Poses.pose(copied, playhead.creature().rig()));
        }
    }

    /** Keys the pose that is shown, in a new clip unless one of the user's is open. */
    void key() {
        if (playhead.own().isPresent()) {
            pose("set a key", playhead.pose());
        } else {
            startClip();
        }
    }

    void startClip() {
        KeyedClip clip = Keying.started(Poses.key(playhead.pose()), playhead.ownClips());
        changeClips("start a clip", clips -> clips.add(clip));
        if (playhead.ownClips().contains(clip)) {
            playhead.open(clip.name());
            playhead.setPlaying(false);
            status.say("Started \"" + clip.name() + "\". Click further along the timeline, and pose it again");
        }
    }

    /** Moves the key under the playhead, and the playhead with it, unless another key is in the way. */
    void moveKey(double time) {
        playhead.key().ifPresent(key -> {
            KeyedClip others = Keying.without(playhead.own().orElseThrow(), key.time());
            double to = Keying.snapped(others, time);
            if (Keying.keyAt(others, to).isEmpty()) {
                change("move a key", own -> Keying.keyed(others, to, key));
                playhead.seek(to);
            }
        });
    }

    void deleteKey() {
        playhead.key().ifPresent(key -> {
            if (playhead.own().orElseThrow().keys().size() > 1) {
                change("delete a key", own -> Keying.without(own, key.time()));
            } else {
                status.say("A clip needs one key. Delete the clip instead");
            }
        });
    }

    void rename(String name) {
        change("rename a clip", own -> own.withName(name.strip()));
    }

    void stretch(double duration) {
        playhead.own().ifPresent(own -> {
            KeyedClip from = own.equals(stretched) && unstretched != null ? unstretched : own;
            double share = playhead.time() / own.duration();
            change("change a clip's length", any -> Keying.stretched(from, duration));
            unstretched = from;
            stretched = playhead.own().orElseThrow();
            boolean playing = playhead.isPlaying();
            playhead.seek(share * stretched.duration());
            playhead.setPlaying(playing);
        });
    }

    void setLoops(boolean loops) {
        playhead.own().ifPresent(before -> {
            change(
                    loops ? "loop a clip" : "play a clip once",
                    own -> loops ? Keying.looped(own) : own.withLoops(false));
            if (playhead.own().orElseThrow().duration() > before.duration()) {
                status.say("The clip is a little longer, to lead from its last key back to its first");
            }
            if (!playhead.isPlaying()) {
                playhead.seek(playhead.time());
            }
        });
    }

    void deleteClip() {
        playhead.own().ifPresent(own -> {
            changeClips("delete a clip", clips -> clips.remove(own));
            status.say("Deleted \"" + own.name() + "\". Ctrl+Z brings it back");
        });
    }

    private void change(String step, UnaryOperator<KeyedClip> change) {
        playhead.own().ifPresent(own -> changeClips(step, clips -> clips.set(clips.indexOf(own), change.apply(own))));
    }

    private void changeClips(String step, Consumer<List<KeyedClip>> change) {
        List<KeyedClip> clips = new ArrayList<>(playhead.ownClips());
        change.accept(clips);
        if (!clips.equals(playhead.ownClips())) {
            workshop.edit(step, work -> work.withBlueprint(work.blueprint().withClips(clips)));
        }
    }
}
