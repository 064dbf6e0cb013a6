package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeyframesTest {
    static Stream<Blueprint> blueprints() {
        Blueprint buzzing = BodyPlan.FLYER.blueprint(
                BodyPlan.FLYER.genes().lock("archetype", "bee").draw(1));
        return Stream.concat(Stream.of(buzzing), BodyPlan.stock().stream().map(plan -> plan.blueprint(3)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("blueprints")
    void blendingTheKeysGivesTheClipAtAnyTime(Blueprint blueprint) {
        Rig rig = Rig.of(blueprint);
        Pose exact = new Pose(rig);
        for (Clip clip : Clip.of(blueprint)) {
            List<List<Keyframes.Key>> keys = Keyframes.of(clip, rig);
            double worst = 0;
            for (int i = 0; i < 211; i++) {
                double time = clip.duration() * i / 211;
                clip.sample(time, exact);
                for (int joint = 0; joint < rig.size(); joint++) {
                    worst = Math.max(worst, error(keys.get(joint), time, exact, joint));
                }
            }
            assertThat(worst).as(clip.name()).isLessThan(1e-3);
            for (List<Keyframes.Key> track : keys) {
                Keyframes.Key last = track.get(track.size() - 1);
                assertThat(last.time()).isEqualTo((float) clip.duration());
                if (clip.loops()) {
                    assertThat(last.angle()).isEqualTo(track.get(0).angle());
                }
                if (track.stream()
                                .map(key ->
                                        List.of(key.angle(), key.shiftX(), key.shiftY(), key.scaleX(), key.scaleY()))
                                .distinct()
                                .count()
                        == 1) {
                    assertThat(track).hasSize(2);
                }
            }
        }
    }

    /** Turns the root by a radian a second. */
    private record Topple(double duration, boolean loops) implements Clip {
        @Override
        public String name() {
            return "topple";
        }

        @Override
        public void sample(double time, Pose pose) {
            pose.reset();
            pose.setAngle(0, loops ? time % duration : Math.min(time, duration));
        }
    }

    @Test
    void aClipThatPlaysOnceEndsOnItsLastPose() {
        Rig rig = Rig.of(BodyPlan.WALKER.blueprint(3));
        assertThat(Keyframes.of(new Topple(0.7, false), rig).get(0))
                .endsWith(new Keyframes.Key(0.7f, 0.7f, 0, 0, 1, 1));
        assertThat(Keyframes.of(new Topple(0.7, true), rig).get(0)).endsWith(new Keyframes.Key(0.7f, 0, 0, 0, 1, 1));
    }

    @Test
    void anEventNeedsANameAndATime() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Clip.Event(" ", 0))
                .withMessageContaining("name");
        for (double time : new double[] {-0.1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new Clip.Event("strike", time))
                    .withMessageContainingAll("strike", "time");
        }
    }

    private static double error(List<Keyframes.Key> keys, double time, Pose exact, int joint) {
        int next = 1;
        while (keys.get(next).time() < time) {
            next++;
        }
        Keyframes.Key a = keys.get(next - 1);
        Keyframes.Key b = keys.get(next);
        double share = (time - a.time()) / (b.time() - a.time());
        return Math.abs(a.angle() + (b.angle() - a.angle()) * share - exact.angle(joint))
                + Math.abs(a.shiftY() + (b.shiftY() - a.shiftY()) * share - exact.shiftY(joint))
                + Math.abs(a.scaleY() + (b.scaleY() - a.scaleY()) * share - exact.scaleY(joint));
    }
}
