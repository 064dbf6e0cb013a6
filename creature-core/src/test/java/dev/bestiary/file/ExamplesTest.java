package dev.bestiary.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static List<Path> creatures() throws IOException {
        return Samples.examples("Creatures");
    }

    @ParameterizedTest
    @MethodSource("creatures")
    void isSoundAndGetsAbout(Path file) throws IOException {
        assertSoundAndMoving(CreatureFile.read(file).blueprint());
    }

    @Test
    void theSkinsHaveMarks() throws IOException {
        assertThat(Samples.examples("Skins")).isNotEmpty().allSatisfy(file -> {
            int[] tile = SkinFile.read(file).marking().orElseThrow().toArgb();
            double marked =
                    Arrays.stream(tile).filter(argb -> (argb & 0xFF) > 127).count() / (double) tile.length;
            assertThat(marked).isBetween(0.05, 0.7);
        });
    }

    @Test
    void theReferencePageShowsAFileThatOpens() throws IOException {
        String page = Samples.text(Path.of("../docs/formats.md"));
        String first = page.split("```(json)?", -1)[1];

        assertSoundAndMoving(CreatureFile.parse(first).blueprint());
    }

    private static void assertSoundAndMoving(Blueprint blueprint) {
        Creature creature = Creature.of(blueprint, Blueprints.SMALL);
        Clip clip = creature.clip(creature.clipNames().get(1));
        Pose early = new Pose(creature.rig());
        Pose late = new Pose(creature.rig());
        clip.sample(0, early);
        clip.sample(0.37 * clip.duration(), late);

        Meshes.validate(creature, blueprint.name());
        assertThat(clip.speed()).isPositive();
        assertThat(IntStream.range(0, creature.rig().size())
                        .mapToDouble(joint -> Math.abs(early.angle(joint) - late.angle(joint)))
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.05);
        if (blueprint.movement().kind() == Movement.Kind.WALK) {
            assertThat(creature.mesh().bounds().minY()).isCloseTo(0, within(0.03));
        }
    }
}
