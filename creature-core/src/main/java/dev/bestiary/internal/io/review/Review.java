package dev.bestiary.internal.io.review;

import static dev.bestiary.internal.io.json.Spelling.quoted;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.motion.body.Physique;
import dev.bestiary.internal.motion.gait.Gaits;
import dev.bestiary.rig.Rig;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Doubts about how a body will move. */
public final class Review {
    /** The words in a bone's name that give away the role that it was meant to have. */
    private static final Map<Role, Pattern> NAMES = new EnumMap<>(Map.of(
            Role.LEG, word("leg|knee|foot|paw|hoof|thigh|shin"),
            Role.WING, word("wing"),
            Role.ARM, word("arm|elbow|hand"),
            Role.TAIL, word("tail"),
            Role.FIN, word("fin|flipper")));

    private final Physique physique;

    private final Doubts doubts;

    private Review(Blueprint blueprint, Doubts doubts) {
        physique = new Physique(blueprint, Rig.of(blueprint));

        this.doubts = doubts;
    }

    /** Reports all doubts about a blueprint, whose file states its movement or leaves that to the default. */
    public static void of(Blueprint blueprint, boolean statesMovement, Doubts doubts) {
        Review review = new Review(blueprint, doubts);
        review.view(statesMovement);
        review.roles();
        review.wings();
        if (review.physique.stands()) {
            review.legs();
        }
        new LookReview(review.physique, doubts).run();
    }

    private void view(boolean statesMovement) {
        List<int[]> legs = physique.limbs(Role.LEG);
        if (!statesMovement
                && legs.size() > 1
                && legs.stream()
                        .allMatch(
                                leg -> -line(leg).y() > 1.5 * Math.abs(line(leg).x()))) {
            doubts.add(
                    "",
                    "all its legs point down, but without a \"movement\" it crawls, seen from above; add \"movement\": \"walk\"");
        }
        int[] heads = physique.joints(Role.HEAD);
        double middle = physique.hull().bounds().center().x();
        if (physique.isSideView()
                && heads.length > 0
                && IntStream.of(heads).allMatch(head -> physique.rest(head).x() < middle - physique.size() / 4)) {
            doubts.add(
                    name(heads[0]),
                    "its head is on the left, so it will go backward; a creature that is seen from the side faces +X");
        }
    }

    /** Only the first bone of a limb is named, since the rest follow from it. */
    private void roles() {
        List<Bone> bones = physique.blueprint().bones();
        boolean roleless = bones.stream().allMatch(bone -> bone.role() == Role.NONE);
        BitSet named = new BitSet();
        for (int joint = 1; joint < bones.size(); joint++) {
            Bone bone = bones.get(joint);
            named.set(joint, named.get(physique.parent(joint)));
            if (bone.role() != Role.NONE
                    || !bone.hasFlesh()
                    || named.get(joint)
                    || (roleless && !physique.isSideView())) {
                continue;
            }
            for (Map.Entry<Role, Pattern> role : NAMES.entrySet()) {
                if (!named.get(joint) && role.getValue().matcher(bone.name()).find()) {
                    named.set(joint);
                    String word = JsonText.word(role.getKey());
                    doubts.add(
                            bone.name(),
                            quoted(bone.name())
                                    + " has no role, so it will not move as the name says; give each bone of the limb \"role\": \""
                                    + word + "\"");
                }
            }
        }
    }

    private void wings() {
        int[] wings = physique.joints(Role.WING, Role.INSECT_WING);
        // A figure, such as a ghost, floats without wings.
        if (physique.flies() && wings.length == 0 && !physique.isFigure()) {
            doubts.add("", "it flies, but no bone has the role \"wing\" or \"insect-wing\", so nothing will beat");
        } else if (!physique.isSideView() && wings.length > 0) {
            doubts.add(
                    name(wings[0]),
                    "its wings will stay still, since a crawler is seen from above; give it \"movement\": \"fly\" or \"walk\"");
        }
    }

    private void legs() {
        Set<Integer> standing = Gaits.standingHips(physique);
        for (int[] leg : physique.limbs(Role.LEG)) {
            String name = name(leg[leg.length - 1]);
            if (!standing.contains(leg[0])) {
                doubts.add(
                        name,
                        "the leg that ends at " + quoted(name)
                                + " will dangle: it must point down, and end about as low as the others");
            } else if (leg.length == 2) {
                doubts.add(
                        name,
                        quoted(name)
                                + " is a leg of one segment, which swings but cannot hold its foot still; add a knee");
            }
        }
    }

    private Vec2 line(int[] limb) {
        return physique.rest(limb[limb.length - 1]).minus(physique.rest(limb[0]));
    }

    /** Returns the name of a joint, or for an added socket that of the bone that it was added for. */
    private String name(int joint) {
        return physique.bone(
                        physique.bone(joint).isSocket() && physique.next(joint) >= 0 ? physique.next(joint) : joint)
                .name();
    }

    private static Pattern word(String words) {
        return Pattern.compile("(?:(?<![A-Za-z])(?i:" + words + ")|(?<=[a-z])(?=[A-Z])(?i:" + words + "))s?(?![a-z])");
    }
}
