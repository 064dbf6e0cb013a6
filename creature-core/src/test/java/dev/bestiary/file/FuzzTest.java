package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.biome.Biome;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.motion.Animator;
import dev.bestiary.skin.Skin;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded damage gives a creature or a refusal, never another exception or a hang. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = 10 * Meshes.SEEDS;
    private static final List<Pattern> VALUES = Stream.of("\"[^\"]*\"", "-?\\d[\\d.]*", "\\[[^\\[\\]]*]", "\\{[^{}]*}")
            .map(Pattern::compile)
            .toList();
    private static final List<String> ODD = List.of(
            "0",
            "-0.0",
            "-1",
            "1",
            "3",
            "1e-4",
            "1e-9",
            "1e-320",
            "9999",
            "1e99",
            "NaN",
            "null",
            "true",
            "\"\"",
            "\" \"",
            "[]",
            "{}",
            "[[]]",
            "[0, 0]",
            "\"a.skin\"",
            "\"\\u0000\"",
            "\"eye_pupil\"",
            "\"eye\"",
            "\"pupil\"",
            "\"leg\"",
            "\"walk\"",
            "\"fly\"");

    @Test
    void creatures() {
        List<String> samples = List.of(Samples.CREATURE, Samples.text(Path.of("../assets/Creatures/dino.creature")));
        long built = IntStream.range(0, ROUNDS)
                .filter(seed -> {
                    Dice dice = new Dice(seed, "creature");
                    byte[] bytes = damaged(dice.pick(samples), dice);
                    return survives(seed, () -> {
                        CreatureFile file = Samples.creature(bytes);
                        assertThat(Samples.creature(file.toBytes())).isEqualTo(file);
                        build(file.blueprint());
                    });
                })
                .count();

        assertThat(built).isBetween(ROUNDS / 20L, ROUNDS / 2L);
    }

    @Test
    void skins() {
        long built = IntStream.range(0, ROUNDS)
                .filter(seed -> survives(seed, () -> {
                    Skin skin = Samples.skin(damaged(Samples.SKIN, new Dice(seed, "skin")));
                    assertThat(Samples.skin(SkinFile.toBytes(skin))).isEqualTo(skin);
                    skin.marking().ifPresent(tile -> assertThat(tile.red(0, 0)).isBetween(0f, 1f));
                }))
                .count();

        assertThat(built).isBetween(ROUNDS / 50L, ROUNDS / 2L);
    }

    @Test
    void biomes() {
        long built = IntStream.range(0, ROUNDS)
                .filter(seed -> survives(seed, () -> {
                    Biome biome = Samples.biome(damaged(Samples.BIOME, new Dice(seed, "biome")));
                    Habitat habitat = Habitat.of(seed, List.of(biome));
                    Band band = List.of(Band.values()).get(seed % Band.values().length);
                    assertThat(habitat.chunk(band, seed).width()).isEqualTo(habitat.chunkWidth());
                }))
                .count();

        assertThat(built).isBetween(ROUNDS / 50L, ROUNDS / 2L);
    }

    private interface Attempt {
        void run() throws IOException;
    }

    private static boolean survives(int seed, Attempt attempt) {
        try {
            attempt.run();
            return true;
        } catch (FormatException refusal) {
            assertThat(refusal.getMessage())
                    .as("seed %d", seed)
                    .matches("a\\.\\w+: line \\d+: .{10,}")
                    .doesNotContain("Exception", "jackson");
            return false;
        } catch (IOException | RuntimeException | AssertionError other) {
            throw new AssertionError("seed " + seed, other);
        }
    }

    private static void build(Blueprint blueprint) {
        Creature creature;
        try {
            creature = Creature.of(blueprint, Blueprints.SMALL);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContaining("the limit");
            return;
        }
        Animator animator = new Animator(blueprint);
        animator.setVelocity(1, 0);
        animator.update(0.1);
        assertThat(creature.mesh().skinned(animator.pose())).isNotEmpty().doesNotContain(Float.NaN);
    }

    private static byte[] damaged(String text, Dice dice) {
        if (dice.chance(0.7)) {
            List<MatchResult> values = dice.pick(VALUES).matcher(text).results().toList();
            MatchResult victim = dice.pick(values);
            String other = dice.chance(0.7) ? dice.pick(ODD) : dice.pick(values).group();
            return (text.substring(0, victim.start()) + other + text.substring(victim.end())).getBytes(UTF_8);
        }
        byte[] bytes = text.getBytes(Charset.forName(dice.pick(List.of("UTF-8", "UTF-8", "UTF-16"))));
        for (int count = dice.between(1, 3); count > 0; count--) {
            bytes[dice.between(0, bytes.length - 1)] = (byte) dice.nextLong();
        }
        return dice.chance(0.2) ? Arrays.copyOf(bytes, dice.between(0, bytes.length)) : bytes;
    }
}
