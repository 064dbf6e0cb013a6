package dev.bestiary.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VarietyTest {
    private static final GenePool WALKERS = BodyPlan.WALKER.genes();

    private static List<Genome> draws(GenePool pool) {
        return LongStream.range(0, 120).mapToObj(pool::draw).toList();
    }

    private static Color base(Genome walker) {
        return BodyPlan.WALKER.blueprint(walker).look().palette().base();
    }

    @ParameterizedTest
    @ValueSource(strings = {"walker", "flyer", "swimmer"})
    void noStrideOfSeedsNarrowsTheChoice(String plan) {
        GenePool pool = BodyPlan.named(plan).genes();
        int count = pool.gene("archetype").choices().size();
        for (long stride : List.of(24L, 1000L, 1024L, (long) count)) {
            assertThat(LongStream.range(0, 120)
                            .mapToObj(i -> pool.draw(i * stride).choice("archetype"))
                            .distinct()
                            .count())
                    .isGreaterThanOrEqualTo(20);
        }
    }

    @Test
    void houndsRunFromLowToTallAndStayDogs() {
        List<Genome> hounds = draws(WALKERS.lock("archetype", "hound"));

        assertThat(hounds)
                .allMatch(hound -> hound.choice("legs").equals("four")
                        && hound.choice("wings").equals("none")
                        && hound.get("heads") == 1);
        assertThat(hounds)
                .anyMatch(hound -> hound.get("legLength") < 0.16)
                .anyMatch(hound -> hound.get("legLength") > 0.48);
    }

    @Test
    void wildnessLeadsFromTrueToLifeToAlien() {
        GenePool hounds = WALKERS.lock("archetype", "hound");

        assertThat(draws(hounds.lock("wildness", 0)))
                .allMatch(hound -> hound.choice("horns").equals("none"));
        assertThat(draws(hounds.lock("wildness", 0.5)))
                .anyMatch(hound -> !hound.choice("horns").equals("none"))
                .allMatch(hound -> hound.get("heads") == 1);
        assertThat(draws(hounds.lock("wildness", 1)))
                .anyMatch(hound -> hound.get("heads") > 1)
                .anyMatch(hound -> hound.get("eyes") > 2)
                .anyMatch(hound -> hound.choice("legs").equals("six"));
        assertThat(draws(hounds.lock("wildness", 1).lock("legs", "two")))
                .allMatch(hound -> hound.choice("legs").equals("two"));
    }

    @Test
    void aCoatSteersTheColoursAndALockedHueIsSeen() {
        assertThat(draws(WALKERS.lock("coat", "black")))
                .allMatch(walker -> base(walker).lightness() < 0.45
                        && !walker.choice("mood").equals("vivid"));
        assertThat(draws(WALKERS.lock("mood", "pastel")))
                .allMatch(walker -> base(walker).lightness() > 0.78);
        assertThat(draws(WALKERS.lock("archetype", "hound").lock("hue", 255)))
                .allMatch(hound -> hound.get("chroma") >= 0.035);
    }

    @Test
    void inkShowsOnBlackAndOnWhite() {
        for (String coat : List.of("black", "white")) {
            assertThat(draws(WALKERS.lock("coat", coat)))
                    .allMatch(walker -> base(walker).lightness()
                                    - Palette.around(base(walker)).ink().lightness()
                            > 0.15);
        }
    }

    @Test
    void theYoungAreSmallAndBigHeaded() {
        Genome hound = WALKERS.lock("archetype", "hound")
                .draw(3)
                .with("headSize", 0.18)
                .with("girth", 0.22);
        Blueprint young = BodyPlan.WALKER.blueprint(hound.with("age", 0));
        Blueprint adult = BodyPlan.WALKER.blueprint(hound.with("age", 0.5));
        ToDoubleFunction<Blueprint> head = body -> body.bones().stream()
                        .filter(bone -> bone.name().equals("skull"))
                        .findFirst()
                        .orElseThrow()
                        .shape()
                        .radius(1)
                / body.anatomy().size();

        assertThat(young.anatomy().size()).isLessThan(0.6 * adult.anatomy().size());
        assertThat(head.applyAsDouble(young)).isGreaterThan(1.2 * head.applyAsDouble(adult));
    }

    @Test
    void aGenomeFromBeforeTheseGenesIsAPlainAdult() {
        Genome old = WALKERS.nearest(Map.of("archetype", "hound", "hue", 20));

        assertThat(Stream.of("age", "muscle", "fur", "eyes", "heads", "eyeStalks", "contrast", "accentStrength")
                        .map(old::get))
                .containsExactly(0.5, 0.0, 0.0, 1.0, 1.0, 0.0, 1.0, 1.0);
        assertThat(old.choice("wings")).isEqualTo("none");
    }

    @Test
    void aPlanCanKeepToAGamesColours() {
        List<Color> own = Stream.of(0x1D2B53, 0xAB5236, 0xFFF1E8, 0x008751)
                .map(Color::new)
                .toList();
        for (int seed = 0; seed < 20; seed++) {
            Blueprint blueprint = BodyPlan.FLYER.withColors(own).blueprint(seed);
            Palette palette = blueprint.look().palette();

            assertThat(List.of(palette.base(), palette.marking(), palette.belly()))
                    .isSubsetOf(own);
            assertThat(palette.marking()).isNotEqualTo(palette.base());
            assertThat(blueprint.details().stream()
                            .map(detail -> detail.coat().color())
                            .filter(Objects::nonNull))
                    .isSubsetOf(own);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> BodyPlan.FLYER.withColors(own.subList(0, 1)));
    }
}
