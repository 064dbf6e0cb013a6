package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrameOptionsTest {
    private static final KeyedClip OWN = new KeyedClip("jump", 0.5, List.of(KeyPose.of(0, Map.of())));
    private static final Creature CREATURE =
            Creature.of(BodyPlan.WALKER.blueprint(3).withClips(List.of(OWN)), Options.DEFAULT.withTextureSize(64));
    private static final List<Clip> ALL =
            List.of(new Still("wiggle", 0.5), CREATURE.clip("jump"), new Still("sleep", 20), new Still("eat", 20));

    private final List<String> warnings = new ArrayList<>();

    private record Still(String name, double duration) implements Clip {
        @Override
        public void sample(double time, Pose pose) {
            pose.reset();
        }
    }

    @Test
    void aSheetLeavesOutTheStockActionsOnlyWhereTheyHaveNoRoom() throws IOException {
        assertThat(tags(new FrameOptions(192, 12))).containsExactly("wiggle", "jump", "sleep", "eat");
        assertThat(warnings).isEmpty();

        assertThat(tags(new FrameOptions(2048, 12))).containsExactly("wiggle", "jump");
        assertThat(warnings).singleElement().asString().contains("no room for sleep,eat;", "--clip");
    }

    @Test
    void aClipThatWasAskedForIsNeverLeftOut() {
        FrameOptions options = new FrameOptions(4096, 50);
        options.clips = List.of("idle", "jump");
        assertThatIllegalArgumentException().isThrownBy(() -> tags(options)).withMessageContaining("limit");
    }

    private List<String> tags(FrameOptions options) throws IOException {
        byte[] json = options.drawAll(CREATURE, ALL, warnings::add).sheetJson("a.png");
        return new ObjectMapper().readTree(json).at("/meta/frameTags").findValuesAsText("name");
    }
}
