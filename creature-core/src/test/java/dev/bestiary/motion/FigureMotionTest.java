package dev.bestiary.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Creature;
import dev.bestiary.anatomy.Body;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Pose;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How upright bodies without a head get about. */
class FigureMotionTest {
    private static Blueprint figure(String trunk) {
        return Body.of(Part.of(Part.Kind.TRUNK, trunk))
                .with(Part.of(Part.Kind.EYE, "round").with("count", 2))
                .blueprint();
    }

    @Test
    void aSlimeSquashesAndStretchesAndKeepsItsArea() {
        Creature slime = Creature.of(figure("slime"), Options.DEFAULT.withTextureSize(64));
        Pose pose = new Pose(slime.rig());
        Bounds rest = box(slime.mesh().skinned(pose));
        Clip walk = slime.clip("walk");
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int i = 0; i < 40; i++) {
            walk.sample(walk.duration() * i / 40, pose);
            Bounds box = box(slime.mesh().skinned(pose));
            heights.accept(box.height() / rest.height());
            gaps.accept(box.minY() / rest.height());
            assertThat(box.width() * box.height() / (rest.width() * rest.height()))
                    .isCloseTo(1, within(0.05));
        }
        assertThat(heights.getMin()).isLessThan(0.8);
        assertThat(heights.getMax()).isGreaterThan(1.1);
        assertThat(gaps.getMin()).isCloseTo(0, within(0.02));
        assertThat(gaps.getMax()).isGreaterThan(0.2);
    }

    @Test
    void aHopperHoldsItsPlaceWhileItIsDown() {
        Animator animator = new Animator(figure("coffer"));
        animator.setVelocity(animator.normalSpeed(), 0);
        double rest = Shot.of(animator).world()[0].y();
        Vec2 last = Shot.of(Shot.run(animator, 2)).world()[0];
        int down = 0;
        for (int frame = 0; frame < 120; frame++) {
            animator.update(1 / 60.0);
            Vec2 now = Shot.of(animator).world()[0];
            if (Math.max(now.y(), last.y()) < rest + 0.004) {
                assertThat(now.x()).isCloseTo(last.x(), within(0.25 * animator.normalSpeed() / 60));
                down++;
            }
            last = now;
        }
        assertThat(down).isBetween(30, 70);
    }

    @Test
    void aGhostBobsAtRestAndLeansIntoItsWay() {
        Animator animator = new Animator(figure("ghost"));
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (int i = 0; i < 40; i++) {
            heights.accept(Shot.of(Shot.run(animator, 0.05)).world()[0].y());
        }
        assertThat(heights.getMax() - heights.getMin())
                .isGreaterThan(0.05 * Shot.size(animator.pose().rig()));
        animator.setVelocity(animator.normalSpeed(), 0);
        assertThat(Shot.run(animator, 2).pose().angle(0)).isLessThan(-0.15);
    }

    @Test
    void aFaceIsFoundAgainOnTheFinishedBody() {
        for (String trunk : List.of("slime", "coffer", "ghost")) {
            Blueprint grown = figure(trunk);
            Blueprint again = Body.of(grown)
                    .with(grown.anatomy().part("eye").orElseThrow())
                    .blueprint();
            assertThat(again.eyes()).hasSize(2);
            assertThat(again.eyes().get(1).offset().distance(grown.eyes().get(1).offset()))
                    .isLessThan(1e-9);
        }
    }

    private static Bounds box(float[] places) {
        Bounds box = Bounds.EMPTY;
        for (int i = 0; i < places.length; i += 3) {
            box = box.union(Bounds.around(places[i], places[i + 1], 0));
        }
        return box;
    }
}
