package dev.bestiary.app.studio.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Handiwork;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PoseEditorTest {
    private static final Work START =
            Work.of(BodyPlan.WALKER, "3", Style.INKED).withOptions(Options.DEFAULT.withTextureSize(256));
    private static final Creature CREATURE = Creature.of(START.blueprint(), START.options());
    private static final int HEAD = CREATURE.rig().indexOf("head");

    private final Status status = new Status();
    private final Workshop workshop = new Workshop(START, status);
    private final Playhead playhead = new Playhead(workshop, CREATURE);
    private final PoseEditor editor = new PoseEditor(workshop, status, playhead);

    @BeforeEach
    void makeEachEditAStep() {
        workshop.watch(new AtomicInteger()::incrementAndGet, () -> false);
        playhead.hold(Poses.REST);
    }

    @AfterEach
    void close() {
        workshop.close();
    }

    @Test
    void aPoseByHandIsUndoneStepByStepAndOutlastsAScrub() {
        editor.setAngle(HEAD, 0.5);
        editor.setAngle(0, 0.25);
        editor.reset(IntStream.of(HEAD));
        assertThat(Poses.key(playhead.pose()).angles().values()).containsExactly(0.25);

        undo();
        playhead.seek(0.1);
        assertThat(playhead.pose().angle(HEAD)).isNotEqualTo(0.5);
        playhead.showHandMade();
        assertThat(playhead.pose().angle(HEAD)).isEqualTo(0.5);
        assertThat(workshop.work().blueprint()).isEqualTo(START.blueprint());

        editor.key();
        undo();
        assertThat(playhead.ownClips()).isEmpty();
        assertThat(playhead.pose().angle(HEAD)).isEqualTo(0.5);
    }

    @Test
    void keysAreAddedReplacedMovedAndDeleted() {
        editor.key();
        playhead.seek(1.01);
        editor.setAngle(HEAD, 0.5);
        editor.setAngle(HEAD, 1);
        assertThat(times()).containsExactly(0.0, 1.0);
        playhead.seek(0.5);
        assertThat(playhead.pose().angle(HEAD)).isCloseTo(0.5, within(1e-9));

        playhead.stepToKey(1);
        editor.moveKey(-3);
        assertThat(times()).as("another key is in the way").containsExactly(0.0, 1.0);
        editor.moveKey(9);
        assertThat(times()).containsExactly(0.0, 1.95);

        editor.deleteKey();
        playhead.stepToKey(1);
        editor.deleteKey();
        assertThat(times()).containsExactly(0.0);
        assertThat(status.message().orElseThrow().text()).contains("needs one key");
    }

    @Test
    void steppingVisitsEveryKeyAndGoesRoundAtAnyLength() {
        editor.key();
        playhead.seek(0.35);
        editor.key();
        playhead.seek(1.95);
        editor.key();
        for (double length : new double[] {0.7, 1.02, 1.33, 2, 3.1}) {
            editor.stretch(length);
            for (int direction : new int[] {1, -1}) {
                List<Double> unvisited = new ArrayList<>(times());
                for (int step = 0; step < 2 * length / Keying.FRAME; step++) {
                    playhead.step(direction);
                    unvisited.remove(playhead.time());
                }
                assertThat(unvisited).as("%s s, %d", length, direction).isEmpty();
            }
        }
        editor.stretch(2);
        assertThat(times()).containsExactly(0.0, 0.35, 1.95);
    }

    @Test
    void aClipThatPlaysOnceStopsAtItsEndAndMayHaveAKeyThere() {
        editor.key();
        editor.setLoops(false);
        playhead.seek(9);
        editor.setAngle(HEAD, 1);
        for (double length : new double[] {0.7, 1.02, 1.33, 3.1, 2}) {
            editor.stretch(length);
            assertThat(times()).containsExactly(0.0, length);
            for (int direction : new int[] {-1, 1}) {
                for (int step = 0; step < length / Keying.FRAME + 3; step++) {
                    playhead.step(direction);
                }
                playhead.stepToKey(direction);
                assertThat(playhead.time()).isEqualTo(direction < 0 ? 0 : length);
            }
        }

        playhead.setPlaying(true);
        playhead.update(1.5);
        assertThat(playhead.time()).as("it starts again").isEqualTo(1.5);
        playhead.update(1.5);
        assertThat(playhead.isPlaying()).isFalse();
        assertThat(playhead.time()).isEqualTo(2);
        assertThat(playhead.pose().angle(HEAD)).isEqualTo(1);
    }

    @Test
    void loopingAClipKeepsAKeyAtItsEndAndIsUndone() {
        editor.key();
        editor.setLoops(false);
        playhead.seek(2);
        editor.setLoops(true);
        assertThat(playhead.clip().duration()).isEqualTo(2);
        assertThat(playhead.time()).isEqualTo(1.95);

        undo();
        playhead.seek(2);
        editor.setAngle(HEAD, 1);
        KeyedClip once = playhead.own().orElseThrow();
        editor.setLoops(true);
        assertThat(playhead.own()).contains(once.withLoops(true).withDuration(2.2));
        playhead.seek(2.15);
        undo();
        assertThat(playhead.own()).contains(once);
        assertThat(playhead.time()).isEqualTo(2);
    }

    @Test
    void aStockNameIsRefusedAndUndoKeepsTheClipOpen() {
        editor.key();
        editor.rename(" bow ");
        editor.rename("Walk");
        assertThat(status.message().orElseThrow().text()).contains("stock clip");
        assertThat(playhead.clip().name()).isEqualTo("bow");

        undo();
        assertThat(playhead.clip().name()).isEqualTo("clip 1");
        editor.startClip();
        assertThat(playhead.clip().name()).isEqualTo("clip 2");
        editor.deleteClip();
        assertThat(playhead.clip().name()).isEqualTo("walk");
    }

    @Test
    void aRegrownBodyKeepsTheClipAndIsNotSculpted() {
        editor.setAngle(HEAD, 0.5);
        editor.key();
        Work grown = workshop.work().regrown(BodyPlan.WALKER.genes().draw(4));

        assertThat(grown.blueprint().clips()).hasSize(1).isEqualTo(playhead.ownClips());
        assertThat(Handiwork.in(grown)).containsExactly(Handiwork.CLIPS);
    }

    private void undo() {
        workshop.undo();
        playhead.update(0);
    }

    private List<Double> times() {
        KeyedClip clip = playhead.own().orElseThrow();
        return clip.keys().stream().map(KeyPose::time).toList();
    }
}
