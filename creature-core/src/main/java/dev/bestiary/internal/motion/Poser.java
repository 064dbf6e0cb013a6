package dev.bestiary.internal.motion;

import dev.bestiary.blueprint.Role;
import dev.bestiary.internal.motion.act.Director;
import dev.bestiary.internal.motion.act.OwnClip;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Foot;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.internal.motion.gait.Locomotion;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the pose of one moment: the gait, the action's posture over it, the ground's say, and the game's. */
final class Poser {
    private final BodyState body;
    private final Gaits gaits;
    private final Director director;
    private final JointOverrides overrides;
    private final Squash squash;
    private final GroundContact contact;
    private final TrunkMotion trunk;
    private final HeadMotion face;
    private final SecondaryMotion secondary;
    private final Crossfade crossfade;
    /** The joints of the trunk, and those where legs, wings and the head leave it. */
    private final int[] frame;

    private Locomotion locomotion;
    private @Nullable OwnClip ownClip;
    private double ownTime;
    private boolean fresh = true;
    /** Whether the last crossfade was between two gaits, and so must stay out of the ground. */
    private boolean changedGait;

    Poser(Gaits gaits, Director director) {
        this.gaits = gaits;
        this.director = director;
        body = gaits.body();
        Physique physique = body.physique();
        locomotion = gaits.current();
        IntStream roots = Stream.of(Role.LEG, Role.HEAD, Role.WING, Role.INSECT_WING)
                .flatMapToInt(role -> IntStream.of(physique.limbRoots(role)));
        frame = physique.withAncestors(IntStream.concat(IntStream.of(0), roots));
        squash = new Squash(body);
        Clearance clearance = new Clearance(body, squash);
        contact = new GroundContact(body, clearance, gaits.flutters());
        trunk = new TrunkMotion(body, clearance, frame);
        face = new HeadMotion(body);
        secondary = new SecondaryMotion(body, gaits);
        crossfade = new Crossfade(body.pose());
        overrides = new JointOverrides(
                body,
                IntStream.of(frame)
                        .filter(joint ->
                                !List.of(Role.LEG, Role.WING, Role.INSECT_WING).contains(physique.role(joint)))
                        .toArray());
    }

    Locomotion locomotion() {
        return locomotion;
    }

    HeadMotion face() {
        return face;
    }

    JointOverrides overrides() {
        return overrides;
    }

    /** Tells whether the gait has a foot, and neither a clip nor the game has taken it. */
    boolean leaves(Foot foot) {
        return ownClip == null
                && !body.whereabouts().isFree()
                && !overrides.moves(foot.joint())
                && !crossfade.isUnderWay();
    }

    void pose(double seconds) {
        poseBody(seconds);
        if (startsChange()) {
            poseBody(0); // The same moment in the new way, for the crossfade to measure.
        }
    }

    /** Starts afresh, in the gait that suits where it is. */
    void takeUpGait() {
        locomotion = gaits.current();
        locomotion.restart();
        secondary.restart();
        fresh = true;
    }

    private void poseBody(double seconds) {
        body.pose().reset();
        contact.update(locomotion, fresh, seconds);
        fresh = false;

        gaits.advance(locomotion, seconds);
        squash.start(locomotion);
        locomotion.poseTrunk(seconds);
        trunk.pose(locomotion, seconds);
        contact.liftTrunk(locomotion);
        body.skeleton().place(frame);
        face.pose(locomotion, seconds);
        contact.liftHead(locomotion);
        overrides.poseTrunk(seconds);
        body.skeleton().place(frame);
        locomotion.poseLimbs(seconds);
        gaits.poseWings(locomotion);
        secondary.pose(locomotion, contact.weight(), seconds);
        contact.liftLimbs(locomotion);
        if (ownClip != null) {
            // On the step in which it is cut short, it stays as it was.
            boolean goesOn = ownClip.equals(director.ownClip()) && (director.isLooping() || director.time() > ownTime);
            ownClip.poses().accept(body.pose(), goesOn ? director.time() : ownTime);
        }
        overrides.poseLimbs(seconds);
        if (crossfade.isUnderWay()) {
            crossfade.apply(seconds);
            if (changedGait) {
                contact.liftBody(locomotion, crossfade.midway());
            }
        }
        squash.finish();
    }

    /** Takes up the gait and the own clip that suit it now. If either is new, it starts a crossfade and says so. */
    private boolean startsChange() {
        OwnClip clip = director.ownClip();
        boolean restarted = clip != null && director.time() < ownTime && !director.isLooping();
        boolean newClip = !Objects.equals(clip, ownClip) || restarted;
        boolean changes = newClip || gaits.current() != locomotion;
        if (changes) {
            changedGait = clip == null && !newClip;
            squash.unfinish();
            crossfade.start();
        }
        if (gaits.current() != locomotion) {
            takeUpGait();
        }
        ownClip = clip;
        ownTime = director.time();
        return changes;
    }
}
