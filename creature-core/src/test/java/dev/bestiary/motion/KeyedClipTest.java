package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.BlueprintException;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyedClipTest {
    private static final Blueprint BODY = Blueprint.of(
                    "arm",
                    List.of(
                            Bone.root("root"),
                            Bone.of("elbow", "root", 1, 0).withShape(new Shape.Capsule(0.2)),
                            Bone.of("hand", "elbow", 1, 0)))
            .withEyes(List.of(Eye.of("eye", "root", 0, 0, 0.1)));
    private static final KeyPose REST = KeyPose.of(0, Map.of());

    @Test
    void passesSmoothlyThroughEveryKeyAndNeverBeyond() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            List<KeyPose> keys = new ArrayList<>();
            double time = 0;
            for (int i = 0; i <= trial % 7; i++) {
                time += 0.1 + random.nextDouble();
                keys.add(new KeyPose(time, Map.of("elbow", random.nextGaussian()), new Vec2(i, -i)));
            }
            Clip clip = played(new KeyedClip("own", time + 0.1, keys));
            for (int i = 0; i < keys.size(); i++) {
                KeyPose key = keys.get(i);
                KeyPose next = keys.get((i + 1) % keys.size());
                double here = key.angles().get("elbow");
                double there = next.angles().get("elbow");
                Pose pose = at(clip, key.time() + (trial % 3 - 1) * clip.duration());
                assertThat(pose.angle(1)).isCloseTo(here, within(1e-9));
                assertThat(pose.shiftY(0)).isCloseTo(-i, within(1e-9));
                double step = 1e-6;
                assertThat((at(clip, key.time() + step).angle(1) - here) / step)
                        .isCloseTo((here - at(clip, key.time() - step).angle(1)) / step, within(0.01));
                double span = (next.time() - key.time() + clip.duration()) % clip.duration();
                assertThat(at(clip, key.time() + random.nextDouble() * span).angle(1))
                        .isBetween(Math.min(here, there) - 1e-9, Math.max(here, there) + 1e-9);
            }
        }
    }

    @Test
    void playedOnceItHoldsItsFirstAndLastKeysAndNeverTurnsBack() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            List<KeyPose> keys = new ArrayList<>();
            double time = 0;
            double angle = 0;
            for (int i = 0; i <= trial % 5; i++) {
                time += 0.1 + random.nextDouble();
                angle += 3 * random.nextDouble();
                keys.add(KeyPose.of(time, Map.of("root", angle)));
            }
            Clip clip = played(new KeyedClip("own", time + trial % 2, keys, false));
            assertThat(clip.loops()).isFalse();
            for (KeyPose key : keys) {
                assertThat(at(clip, key.time()).angle(0)).isCloseTo(key.angles().get("root"), within(1e-9));
            }
            double before = keys.get(0).angles().get("root");
            assertThat(at(clip, -7).angle(0)).isEqualTo(before);
            assertThat(at(clip, keys.get(0).time() + 1e-6).angle(0)).isCloseTo(before, within(1e-8));
            for (double now = 0; now < clip.duration() + 1; now += 0.05) {
                double here = at(clip, now).angle(0);
                assertThat(here).isBetween(before - 1e-9, angle + 1e-9);
                before = here;
            }
            assertThat(at(clip, time - 1e-6).angle(0)).isCloseTo(angle, within(1e-8));
            assertThat(at(clip, 1e9).angle(0)).isEqualTo(angle);
        }
    }

    @Test
    void overwritesTheWholePose() {
        Pose pose = new Pose(Rig.of(BODY));
        pose.setAngle(2, 1);
        played(new KeyedClip("own", 1, List.of(REST))).sample(0.3, pose);
        assertThat(pose.angle(2)).isZero();
    }

    @Test
    void aSomersaultGoesOnWhereALimbSwingsBack() {
        List<KeyPose> keys = IntStream.range(0, 3)
                .mapToObj(i -> KeyPose.of(i, Map.of("root", i * 2 * Math.PI / 3, "elbow", i * 2.0)))
                .toList();
        Pose pose = at(played(new KeyedClip("flip", 3, keys)), 2.5);
        assertThat(pose.angle(0)).isCloseTo(2.5 * 2 * Math.PI / 3, within(1e-9));
        assertThat(pose.angle(1)).isCloseTo(2, within(1e-9));
    }

    @Test
    void followsChangesOfTheBody() {
        KeyPose key = KeyPose.of(0, Map.of("elbow", 1.0, "hand", 2.0, "eye", 3.0));
        Blueprint keyed = BODY.withClips(List.of(new KeyedClip("own", 1, List.of(key))));
        Blueprint handless = keyed.withBones(BODY.bones().subList(0, 2));

        assertThat(angles(handless)).containsOnlyKeys("elbow", "eye");
        assertThat(angles(keyed.withEyes(List.of()))).containsOnlyKeys("elbow", "hand");
        assertThat(handless.withClips(List.of()).withClipsOf(keyed)).isEqualTo(handless);
        assertThat(keyed.varied(1, 1)
                        .withLook(BODY.look())
                        .withDetails(List.of())
                        .withMovement(BODY.movement())
                        .clips())
                .isEqualTo(keyed.clips());
    }

    @Test
    void mayTakeTheNameOfAnActionButNotOfAGait() {
        for (String name : List.of("idle", "walk", "run", "fly", "swim", "wiggle", "Walk")) {
            assertRefused("stock clip", new KeyedClip(name, 1, List.of(REST)));
        }
        for (String name : "attack hit die sleep eat jump land fall sit takeoff".split(" ", -1)) {
            assertThat(played(new KeyedClip(name, 7, List.of(REST))).duration()).isEqualTo(7);
        }
    }

    @Test
    void refusesWhatCannotBePlayed() {
        KeyedClip sound = new KeyedClip("own", 1, List.of(REST));
        assertRefused("another clip", sound, new KeyedClip("OWN", 1, List.of(REST)));
        assertRefused("needs a name", new KeyedClip(" ", 1, List.of(REST)));
        assertRefused("comma", new KeyedClip("a,b", 1, List.of(REST)));
        assertRefused("duration", new KeyedClip("own", Double.NaN, List.of(REST)));
        assertRefused("number of keys", sound.withKeys(List.of()));
        assertRefused("before the end", sound.withKeys(List.of(REST.withTime(1))));
        assertRefused("time", sound.withLoops(false).withKeys(List.of(REST.withTime(1.001))));
        assertRefused("time", sound.withKeys(List.of(REST.withTime(-1))));
        assertRefused("apart", sound.withKeys(List.of(REST, REST)));
        assertRefused("no joint \"knee\"", sound.withKeys(List.of(KeyPose.of(0, Map.of("knee", 1.0)))));
        assertRefused("angle of \"hand\"", sound.withKeys(List.of(KeyPose.of(0, Map.of("hand", Double.NaN)))));
        assertRefused("shift", sound.withKeys(List.of(new KeyPose(0, Map.of(), new Vec2(0, 1e9)))));
        assertRefused(
                "number of clips",
                IntStream.range(0, 65)
                        .mapToObj(i -> new KeyedClip("own " + i, 1, List.of(REST)))
                        .toArray(KeyedClip[]::new));
        List<Bone> many = new ArrayList<>(BODY.bones());
        IntStream.range(0, 2000).forEach(i -> many.add(Bone.of("bone " + i, "root", 1, 0)));
        assertThatThrownBy(() -> BODY.withBones(many).withClips(List.of(new KeyedClip("own", 30, List.of(REST)))))
                .hasMessageContaining("seconds times the joints");
    }

    private static void assertRefused(String cause, KeyedClip... clips) {
        assertThatThrownBy(() -> BODY.withClips(List.of(clips)))
                .isInstanceOf(BlueprintException.class)
                .hasMessageContaining(cause);
    }

    private static Map<String, Double> angles(Blueprint blueprint) {
        return blueprint.clips().get(0).keys().get(0).angles();
    }

    private static Clip played(KeyedClip own) {
        return Clip.of(BODY.withClips(List.of(own))).stream()
                .filter(clip -> clip.name().equals(own.name()))
                .findFirst()
                .orElseThrow();
    }

    private static Pose at(Clip clip, double time) {
        Pose pose = new Pose(Rig.of(BODY));
        clip.sample(time, pose);
        return pose;
    }
}
