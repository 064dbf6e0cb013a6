package dev.bestiary.app.studio.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector2f;
import dev.bestiary.action.Medium;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class WorldModeTest {
    private static final Work START = Work.of(BodyPlan.WALKER, "3", Style.INKED);

    @AutoClose
    private static Driver studio;

    private static WorldMode mode;

    @BeforeAll
    static void open() {
        studio = new Driver(START);
    }

    @Test
    void aVisit() {
        studio.click("World");
        studio.awaitIdle();
        studio.screenshot("World");
        studio.assertTidy();
        assertThat(Arrays.stream(studio.stage()).distinct().count()).isGreaterThan(1000);

        yoursIsDroppedInAndSteered();
        aCreatureIsChosenByAClickAndSentToTheEditor();
        fiveHundredKeepToTheirRealmsFarOut();
    }

    private static void yoursIsDroppedInAndSteered() {
        studio.click("Meadow");
        studio.keys("i");
        Resident mine = ask(session -> session.chosen().orElseThrow());
        assertThat(mine.node.creature().orElseThrow().blueprint()).isEqualTo(START.blueprint());

        studio.xdotool("keydown", "shift", "keydown", "Left");
        studio.await("it to run left", bench -> mine.x() < -4);
        studio.xdotool("keyup", "Left", "keyup", "shift");
        studio.await(
                "the camera to catch up",
                bench -> !mine.node.motion().isMoving()
                        && Math.abs(bench.application().getCamera().getLocation().x - mine.x()) < 0.1);

        assertThat((double) ask(session -> mine.y()))
                .isCloseTo(Habitat.of(3).height(ask(session -> mine.x())), within(0.02));
        assertThat(studio.texts()).contains("Let go");
        studio.screenshot("World-steering");
        studio.assertTidy();

        studio.keys("shift+space");
        studio.await("it to jump", bench -> mine.motion.medium() == Medium.AIR);
        studio.click("Die");
        assertThat(studio.<Boolean>ask(bench -> mine.motion.isDead())).isTrue();
        studio.keys("k");
        assertThat(studio.<Boolean>ask(bench -> mine.motion.isDead())).isFalse();
        studio.keys("Escape");
    }

    private static void aCreatureIsChosenByAClickAndSentToTheEditor() {
        studio.click("Lake");
        studio.awaitIdle();
        Resident fish = ask(session -> session.herd.residents().stream()
                .filter(resident -> resident.zone == Zone.WATER)
                .min(Comparator.comparingDouble(resident -> Math.abs(resident.x())))
                .orElseThrow());
        ask(session -> {
            session.herd.residents().forEach(resident -> resident.node.motion().setEnabled(false));
            session.worldCamera.move(fish.x(), 0);
            return true;
        });
        Vector2f place = studio.ask(bench ->
                bench.stage().camera().onScreen(fish.node.attachment("root").getWorldTranslation()));
        studio.moveTo(place);
        place = studio.ask(bench ->
                bench.stage().camera().onScreen(fish.node.attachment("root").getWorldTranslation()));
        studio.moveTo(place);
        studio.xdotool("click", "1");
        Blueprint chosen = ask(session ->
                session.chosen().orElseThrow().node.creature().orElseThrow().blueprint());

        studio.keys("e");
        studio.awaitIdle();

        assertThat(studio.mode().name()).isEqualTo("Create");
        assertThat(studio.creature().blueprint()).isEqualTo(chosen);
        assertThat(studio.camera().isParallelProjection()).isFalse();
    }

    private static void fiveHundredKeepToTheirRealmsFarOut() {
        studio.click("World");
        studio.click("Place");
        studio.xdotool("type", "100000\n");
        studio.slide("Creatures", 1.1f);
        studio.awaitIdle();
        studio.screenshot("World-500");
        assertThat((double) ask(session -> session.worldCamera.place())).isEqualTo(100_000);

        // Their life goes on without drawing.
        int seconds = Boolean.getBoolean("bestiary.long") ? 20 : 6;
        for (int second = 0; second < seconds; second++) {
            List<String> strays = studio.ask(bench -> {
                for (int frame = 0; frame < 50; frame++) {
                    session().update(0.02f);
                    bench.application().getRootNode().updateLogicalState(0.02f);
                    bench.application().getRootNode().updateGeometricState();
                }
                return session().herd.residents().stream()
                        .filter(resident -> !isAtHome(resident))
                        .map(resident -> resident.name)
                        .toList();
            });
            assertThat(strays).isEmpty();
        }
        List<Zone> zones = ask(session ->
                session.herd.residents().stream().map(resident -> resident.zone).toList());
        assertThat(zones).hasSizeBetween(495, 500).contains(Zone.LAND, Zone.AIR, Zone.WATER);
    }

    private static boolean isAtHome(Resident resident) {
        double ground = session().world.ground().height(resident.x());
        return switch (resident.zone) {
            case LAND ->
                resident.motion.medium() == Medium.GROUND
                        ? Math.abs(resident.y() - ground) < 0.25
                        : resident.y() > ground - 0.25
                                && (ground < 0 || resident.motion.action().isPresent());
            case AIR -> resident.y() > ground - (resident.isFlying() ? 0.01 : 0.25);
            case WATER ->
                resident.y() > ground - 0.01
                        && ground < 0
                        && (resident.y() < 0 || resident.motion.medium() == Medium.AIR);
            case SOIL -> resident.y() < ground;
        };
    }

    private static WorldSession session() {
        return mode.session();
    }

    private static <T> T ask(Function<WorldSession, T> question) {
        mode = (WorldMode) studio.mode();
        return studio.ask(bench -> question.apply(session()));
    }
}
