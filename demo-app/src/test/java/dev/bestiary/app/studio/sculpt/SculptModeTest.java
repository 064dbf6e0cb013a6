package dev.bestiary.app.studio.sculpt;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.edit.Edits;
import dev.bestiary.edit.Target;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.sculpt.Layout;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SculptModeTest {
    private static final Work START = Work.of(BodyPlan.WALKER, "3", Style.INKED)
            .replaced(
                    BodyPlan.WALKER,
                    BodyPlan.WALKER
                            .genes()
                            .lock("archetype", "cat")
                            .lock("age", 0.5)
                            .lock("tail", "rope")
                            .lock("tailLength", 0.65)
                            .lock("tailAngle", 0)
                            .lock("tailCurl", 0.5)
                            .draw(3));

    @AutoClose
    private static Driver studio;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
    }

    @BeforeEach
    void startAfresh() {
        studio.reset("Sculpt", START);
    }

    @Test
    void aDragShowsDraftsUnderAStillCameraAndThenItWalksAgain() {
        awaitWalking();
        Vector2f grip = at("tail_4", 0, 0);
        studio.moveTo(grip);
        int[] before = studio.stage();
        Vector3f camera = studio.camera().getLocation();

        studio.xdotool("mousedown", "1");
        Vector2f to = grip.add(new Vector2f(10, -170));
        studio.moveTo(to);
        studio.await("a draft", bench -> {
            Creature shown = bench.stage().creature().orElseThrow();
            return shown.colorMap().width() == Workshop.DRAFT_SIZE
                    && shown.blueprint().equals(bench.workshop().work().blueprint());
        });
        assertThat(studio.camera().getLocation()).isEqualTo(camera);
        assertThat(at("tail_4", 0, 0).distance(to)).isLessThan(2);
        assertThat(Driver.differing(before, studio.stage())).isGreaterThan(2000);
        assertThat(studio.<Optional<String>>ask(
                        bench -> bench.stage().player().node().orElseThrow().playing()))
                .as("no draft has a clip to bake")
                .isEmpty();

        studio.xdotool("mouseup", "1");
        awaitWalking();
        assertThat(studio.creature().colorMap().width()).isEqualTo(1024);
        studio.keys("ctrl+z");
        assertThat(studio.work()).isEqualTo(START);
    }

    @Test
    void theWheelThickensAndThePanelsChangeAndDeleteABone() {
        studio.moveTo(at("leg1_near_ankle", 0, 0));
        studio.xdotool("click", "--repeat", "3", "--delay", "20", "4");
        assertThat(bone(studio.work(), "leg1_far_ankle").shape().thickness())
                .isGreaterThan(1.2 * bone(START, "leg1_far_ankle").shape().thickness());

        studio.choose("Shape", "Muscle");
        studio.click("Paint ink");
        studio.click("Front");
        Bone bone = bone(studio.work(), "leg1_near_ankle");
        assertThat(bone.shape()).isInstanceOf(Shape.Muscle.class);
        assertThat(bone.coat().color())
                .isEqualTo(START.blueprint().look().palette().ink());
        assertThat(bone.layer().seamless()).isFalse();

        studio.keys("m", "Delete");
        assertThat(body().has(Target.joint("leg1_near_ankle"))).isFalse();
        assertThat(body().has(Target.joint("leg1_far_ankle"))).isTrue();
        studio.keys("m");
    }

    @Test
    void aBlankBodyIsGivenPartsAndWalksOnThem() {
        studio.click("Blank body");
        studio.awaitIdle();
        studio.click("Leg");
        studio.click("leg: forward");
        studio.moveTo(at("root", 0, -0.05));
        studio.await(
                "a preview",
                bench -> bench.stage()
                        .creature()
                        .orElseThrow()
                        .blueprint()
                        .anatomy()
                        .part("legA")
                        .isPresent());
        assertThat(studio.work().edits()).isEqualTo(Edits.NONE);
        studio.xdotool("click", "1");
        studio.click("Wing");
        studio.moveTo(Driver.middle(studio.find("wing: membrane")));
        studio.xdotool("mousedown", "1");
        studio.moveTo(at("chest", 0, 0.1));
        studio.xdotool("mouseup", "1");
        studio.choose("Variant", "feathered");
        assertThat(studio.work().blueprint().anatomy().parts())
                .extracting(part -> part.part().variant())
                .contains("forward", "feathered");
        awaitWalking();
        assertThat(studio.creature().blueprint().bones().stream()
                        .filter(bone -> bone.name().endsWith("_foot")))
                .hasSize(2);
        int[] stride = studio.stage();
        assertThat(Driver.differing(stride, studio.stage())).isGreaterThan(500);

        studio.click("Creature");
        studio.click("Name");
        studio.xdotool("type", "Moss tm");
        studio.keys("Return");
        studio.click("Flies");
        studio.awaitIdle();
        assertThat(studio.creature().blueprint().name()).isEqualTo("Moss tm");
        assertThat(studio.creature().clipNames()).contains("fly");
        studio.resize(1024, 640);
        studio.assertTidy();
        studio.resize(1280, 720);
    }

    private static Bone bone(Work work, String name) {
        return work.blueprint().bones().stream()
                .filter(bone -> bone.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void awaitWalking() {
        studio.await(
                "it to walk",
                bench -> !bench.workshop().isBusy() && !bench.stage().player().isPaused());
    }

    private static Vector2f at(String joint, double x, double y) {
        return studio.onScreen(body().place(Target.joint(joint)).plus(x, y));
    }

    private static Layout body() {
        return new Layout(studio.work().blueprint());
    }
}
