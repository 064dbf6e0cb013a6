package dev.bestiary.app.studio.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.app.sweep.Thesis;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.TextureNode;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LessonTest {
    private static final Creature WALKER =
            Creature.of(BodyPlan.WALKER.blueprint(3), Options.DEFAULT.withTextureSize(128));

    @Test
    void theMeanOfABlendIsWhereSkinningPutsTheVertex() {
        Pose pose = new LessonPose().pose(WALKER.rig(), WALKER.clip("idle"));
        float[] posed = WALKER.mesh().skinned(pose);
        Blending blending = new Blending(Binding.of(WALKER), pose);
        for (int vertex = 0; vertex < WALKER.mesh().vertexCount(); vertex++) {
            assertThat(blending.blend(vertex).mean().distance(Triangle.place(posed, vertex)))
                    .isLessThan(1e-5);
        }
        assertThat(blending.blend(blending.mostTelling()).terms()).hasSizeGreaterThan(1);
    }

    /** The first numbers are the written lesson's. */
    @Test
    void eachBrokenRuleMovesTheVertexAsTheLessonSays() {
        Map.of(
                        Rules.KEPT,
                        new Vec2(4.6, 1.7),
                        Rules.KEPT.withInverseBind(false),
                        new Vec2(4, 5.1),
                        Rules.KEPT.withSum(0.5),
                        new Vec2(2.3, 0.85),
                        Rules.KEPT.withInfluences(1),
                        new Vec2(4.5, 2),
                        Rules.KEPT.withBind(0, 90),
                        new Vec2(5, 0.5),
                        Rules.KEPT.withBind(1, 0),
                        new Vec2(5.4, 1.7))
                .forEach((rules, place) -> {
                    Pose pose = new Pose(Strip.RIG);
                    pose.setAngle(Strip.ELBOW, Math.PI / 2);
                    Blending blending = new Blending(Strip.USUAL.binding(), pose, rules, Strip.ELBOW);
                    assertThat(blending.blend(4 * Strip.ROWS).mean().distance(place))
                            .as("%s", rules)
                            .isLessThan(1e-6);
                });
    }

    @Test
    void strainTellsSoundStretchedAndFoldedApart() {
        IntBuffer corners = IntBuffer.wrap(new int[] {0, 1, 2, 0, 1, 3, 0, 1, 4});
        float[] rest = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0};
        float[] posed = {0, 0, 0, 1, 0, 0, 0, 1.4f, 0, 0, 3, 0, 0, -1, 0};

        Strain strain = Strain.of(corners, rest, posed);

        assertThat(strain.kinds()).containsExactly(Strain.Kind.SOUND, Strain.Kind.STRETCHED, Strain.Kind.FOLDED);
        assertThat(strain.worstStretch()).isEqualTo(3);
        assertThat(strain.lostArea()).isCloseTo(1 - (1.4 + 3 - 1) / 3, within(1e-6));
        assertThat(Triangle.of(corners, 0, rest).sharpest()).isCloseTo(45, within(1e-9));
    }

    @Test
    void everyStockNodeHasACellOfItsOwnAndAWireFromEachInput() {
        Box room = new Box(0, 0, 456, 340);
        for (Skin skin : Skin.stock()) {
            NetworkLayout graph = NetworkLayout.of(skin.network());
            Map<NetworkLayout.Slot, Box> cells = graph.cells(room, 150, 130);
            assertThat(cells.keySet())
                    .filteredOn(slot -> !slot.lane())
                    .extracting(NetworkLayout.Slot::node)
                    .containsExactlyInAnyOrderElementsOf(skin.network().nodes().stream()
                            .map(TextureNode::name)
                            .toList());
            cells.forEach((slot, cell) -> {
                assertThat(cells.values())
                        .filteredOn(cell.inset(1, 1)::overlaps)
                        .hasSize(1);
                assertThat(cell.bottom()).isLessThan(room.bottom() + 1);
                assertThat(NetworkLayout.sources(skin.network(), slot))
                        .allMatch(
                                source -> cells.get(graph.before(slot, source)).x() < cell.x());
            });
        }
    }

    @Test
    void aDragGetsDraftsAndSettingsThatFailAreTakenBack() {
        List<Throwable> failures = new ArrayList<>();
        Specimen specimen = new Specimen(Runnable::run, failures::add);
        specimen.startFrom(WALKER);
        Options good = Thesis.OPTIONS.withTextureSize(300);
        specimen.set(good);
        specimen.update(WALKER, true);
        specimen.update(WALKER, true);
        assertThat(specimen.creature().colorMap().width()).isEqualTo(Workshop.DRAFT_SIZE);
        finish(specimen, WALKER);
        assertThat(specimen.creature().options()).isEqualTo(good);

        Creature worm = Creature.of(Thesis.worm(128), good);
        finish(specimen, worm);
        specimen.set(good.withOutlineStep(0.002).withInteriorSpacing(0.01));
        finish(specimen, worm);
        assertThat(failures).hasSize(1);
        assertThat(specimen.settings()).isEqualTo(good);
        assertThat(specimen.creature().options()).isEqualTo(good);
    }

    private static void finish(Specimen specimen, Creature source) {
        do {
            specimen.update(source, false);
        } while (specimen.isBusy());
    }
}
