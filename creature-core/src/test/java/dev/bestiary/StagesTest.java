package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Stages.Stage;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {
    private static final Options SMALL = Options.DEFAULT.withTextureSize(128);

    @Test
    void sourcesAreTheBallsAndConesOfTheBones() {
        Blueprint blueprint = Blueprint.of(
                "two",
                List.of(
                        Bone.root("root"),
                        Bone.of("beads", "root", 1, 0).withShape(new Shape.Metaballs(0.2, 1)),
                        Bone.of("horn", "beads", 0, 1).withShape(new Shape.Horn(0.2, 0.1, 0))));

        List<Stages.Source> sources = Creature.of(blueprint, SMALL).stages().sources();

        assertThat(sources).filteredOn(Stages.Source::ball).containsExactly(ball(0), ball(0.5), ball(1));
        List<Stages.Source> cones =
                sources.stream().filter(source -> !source.ball()).toList();
        assertThat(cones).allMatch(cone -> cone.joint() == 1);
        assertThat(cones.get(0).from()).isEqualTo(new Knot(1, 0, 0.2));
        Knot tip = cones.get(cones.size() - 1).to();
        assertThat(tip.point().distance(new Vec2(1, 1))).isLessThan(1e-9);
        assertThat(tip.radius()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void runsShareOutTheVerticesAndNoTriangleJoinsTwo() {
        for (BodyPlan plan : BodyPlan.stock()) {
            Creature creature = Creature.of(plan.blueprint(3), SMALL);
            List<Stages.Run> owners = new ArrayList<>();
            for (Stages.Run run : creature.stages().runs()) {
                assertThat(run.firstVertex()).isEqualTo(owners.size());
                owners.addAll(Collections.nCopies(run.vertexCount(), run));
            }
            assertThat(owners).hasSize(creature.mesh().vertexCount());
            assertThat(creature.stages().runs())
                    .extracting(run -> run.layer().depth())
                    .isSorted();
            IntBuffer corners = creature.mesh().triangles();
            for (int i = 0; i < corners.limit(); i++) {
                assertThat(owners.get(corners.get(i))).isEqualTo(owners.get(corners.get(i - i % 3)));
            }
            assertThat(Stage.values()).allMatch(stage -> creature.stages().nanos(stage) > 0);
        }
    }

    private static Stages.Source ball(double x) {
        return new Stages.Source(new Knot(x, 0, 0.2), new Knot(x, 0, 0.2), 0, true);
    }
}
