package dev.bestiary.app.studio.create;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Style;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ActionsTest {
    private static final Work WALKER = Work.of(BodyPlan.WALKER, "3", Style.INKED);

    @AutoClose
    private static Driver studio;

    @BeforeAll
    static void open() {
        studio = new Driver(WALKER);
    }

    @Test
    void aWalkerJumpsWithinTheViewAndDiesAndGetsUp() {
        start(WALKER);
        double height = studio.creature().mesh().bounds().height();
        studio.click("Jump");
        studio.await("a jump", bench -> node(bench).getWorldTranslation().y > height / 2);
        awaitMotion("a landing", motion -> motion.medium() == Medium.GROUND);
        studio.awaitIdle();
        Box view = studio.ask(bench -> bench.stage().camera().view());
        float apex = studio.ask(bench -> bench.stage().camera().onScreen(new Vector3f(0, 1.8f * (float) height, 0)).y);
        assertThat(apex).isGreaterThan(view.y());

        studio.click("Die");
        assertThat(studio.<Boolean>ask(bench -> node(bench).motion().isDead())).isTrue();
        assertThat(studio.texts()).contains("Get up").doesNotContain("Die");
        studio.click("Die");
        assertThat(studio.<Boolean>ask(bench -> node(bench).motion().isDead())).isFalse();
    }

    @Test
    void aFlyerLandsAndTakesOffAndItsButtonsFitASmallWindow() {
        start(Work.of(BodyPlan.FLYER, "1", Style.INKED));
        studio.resize(1024, 640);
        studio.assertTidy();
        assertThat(controls()).doesNotHaveDuplicates().contains("Take off", "Attack", "Hit");
        studio.click("Land");
        awaitMotion("a landing", motion -> motion.medium() == Medium.GROUND);
        float floor = studio.ask(bench -> node(bench).getWorldTranslation().y);
        studio.click("Take off");
        studio.await("a climb", bench -> node(bench).getWorldTranslation().y > floor + 0.3);

        studio.click("Fly");
        studio.awaitIdle();
        float bar = studio.find("action bar").y();
        Clip fly = studio.creature().clip("fly");
        Pose pose = new Pose(studio.creature().rig());
        Portrait portrait = Portrait.of(studio.creature());
        double lowest = 0;
        for (int moment = 0; moment < 20; moment++) {
            fly.sample(fly.duration() * moment / 20, pose);
            lowest = Math.min(lowest, portrait.withPose(pose).bounds().minY());
        }
        assertThat(studio.onScreen(new Vec2(0, lowest)).y).isLessThan(bar);
        studio.resize(1280, 720);
    }

    @Test
    void aFlyerFliesWhereAWalkerWalked() {
        start(WALKER);
        studio.click("Walk");
        Blueprint griffin = BodyPlan.FLYER.blueprint(
                BodyPlan.FLYER.genes().lock("archetype", "griffin").draw(1));
        studio.run(bench -> bench.workshop().impose("griffin", WALKER.handMade(griffin)));
        studio.awaitIdle();

        assertThat(studio.creature().clipNames()).contains("walk");
        assertThat(studio.<Optional<String>>ask(bench -> node(bench).playing())).contains("fly");
    }

    @Test
    void aWalkerWithWingsTakesOffAndLands() {
        Blueprint griffin = BodyPlan.FLYER.blueprint(
                BodyPlan.FLYER.genes().lock("archetype", "griffin").draw(1));
        start(WALKER.handMade(griffin.withMovement(new Movement(Movement.Kind.WALK, 1))));
        studio.click("Take off");
        awaitMotion("flight", motion -> motion.isFlying() && motion.action().isEmpty());
        studio.click("Land");
        awaitMotion("a landing", motion -> motion.medium() == Medium.GROUND);
        studio.click("Fly");
        assertThat(studio.<Optional<String>>ask(bench -> node(bench).playing())).contains("fly");
        studio.assertTidy();
    }

    @Test
    void aClipThatPlaysOnceStopsAtItsEndAndPlaysAgain() {
        start(WALKER);
        studio.click("Action clips");
        studio.click("Attack");
        awaitEnd();
        assertThat(studio.texts()).contains("Play");
        studio.run(bench -> player(bench).setRate(0.1f));
        studio.click("Attack");
        assertThat(studio.<Boolean>ask(bench -> player(bench).isOver())).isFalse();
        awaitEnd();

        studio.keys("ctrl+2");
        double length = studio.creature().clip("attack").duration();
        assertThat(studio.texts()).contains("Play", Text.format("%.2f of %.2f s", length, length));
        studio.run(bench -> player(bench).setRate(0.1f));
        studio.keys("ctrl+1");
        assertThat(studio.<Optional<String>>ask(bench -> node(bench).playing())).contains("attack");
        assertThat(studio.texts()).contains("Pause");
    }

    @Test
    void anOwnClipWithTheNameOfAnActionHasOneButton() {
        start(WALKER);
        studio.keys("ctrl+2", "k");
        studio.click("Name");
        studio.xdotool("type", "sit");
        studio.keys("Return");
        studio.awaitIdle();
        assertThat(controls()).contains("clip: sit").doesNotContain("Sit");

        studio.keys("ctrl+1");
        assertThat(controls()).contains("Sit").doesNotContain("clip: sit");
        studio.click("Live actions");
        studio.click("Sit");
        awaitMotion("it to sit", motion -> motion.action().equals(Optional.of(Action.SIT)));
    }

    private static void start(Work work) {
        studio.reset("Create", work);
        studio.click("Live actions");
    }

    private static void awaitEnd() {
        studio.run(bench -> player(bench).setRate(2));
        studio.await("the end of the clip", bench -> player(bench).isOver());
    }

    private static void awaitMotion(String what, Predicate<MotionControl> condition) {
        studio.await(what, bench -> condition.test(player(bench).motion().orElseThrow()));
    }

    private static List<String> controls() {
        return studio.ask(
                bench -> bench.ui().controls().stream().map(Control::name).toList());
    }

    private static Player player(Workbench bench) {
        return bench.stage().player();
    }

    private static CreatureNode node(Workbench bench) {
        return player(bench).node().orElseThrow();
    }
}
