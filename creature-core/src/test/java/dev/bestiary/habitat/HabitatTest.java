package dev.bestiary.habitat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Bitmap;
import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Growth;
import dev.bestiary.sprite.Sprite;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HabitatTest {
    private static final int PINK = 0xFFFF00FF;
    private static final Habitat WORLD = Habitat.of(7);

    @ParameterizedTest
    @EnumSource(Band.class)
    void chunksAreTheSameInAnyOrderAndOnAnyThread(Band band) {
        Habitat other = Habitat.of(7);

        List<IntBuffer> backward = LongStream.range(-6, 6)
                .parallel()
                .mapToObj(i -> other.chunk(band, -1 - i).pixels())
                .toList();

        for (int i = -6; i < 6; i++) {
            assertThat(WORLD.chunk(band, i).pixels()).isEqualTo(backward.get(5 - i));
        }
        assertThat(LongStream.range(-6, 6)
                        .mapToObj(i -> Habitat.of(8).chunk(band, -1 - i).pixels())
                        .toList())
                .isNotEqualTo(backward);
    }

    /** A canvas that straddles a seam knows nothing of it, so it shows what the two chunks must. */
    @ParameterizedTest
    @EnumSource(Band.class)
    void thereIsNoSeamBetweenChunksNearOrFar(Band band) {
        int half = Habitat.CHUNK_WIDTH / 2;
        for (long start :
                new long[] {-5, (long) (100_000 * band.parallax() * Habitat.PIXELS_PER_UNIT / Habitat.CHUNK_WIDTH)}) {
            for (long index = start; index < start + 10; index++) {
                Bitmap[] chunks = {WORLD.chunk(band, index), WORLD.chunk(band, index + 1)};
                Bitmap across = WORLD.stretch(band, index * Habitat.CHUNK_WIDTH + half);
                int wrong = 0;
                for (int y = 0; y < band.rows(); y++) {
                    for (int x = 0; x < Habitat.CHUNK_WIDTH; x++) {
                        wrong += at(across, x, y) == at(chunks[x / half], (x + half) % Habitat.CHUNK_WIDTH, y) ? 0 : 1;
                    }
                }
                assertThat(wrong).as("pixels that differ after chunk %d", index).isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 15_625, -1_000_000_000})
    void theGroundIsPaintedWhereFeetFindIt(long first) {
        Biome bare = bare(Habitat.stockBiomes().get(0));
        Habitat habitat = Habitat.of(3, List.of(bare, bare(Habitat.stockBiomes().get(3))));
        for (long index = first; index < first + 12; index++) {
            Bitmap chunk = habitat.chunk(Band.GROUND, index);
            for (int x = 0; x < chunk.width(); x++) {
                int rows = 0;
                while (at(chunk, x, rows) != 0) {
                    rows++;
                }
                double painted = Band.GROUND.bottom() + (rows - 1.0) / Habitat.PIXELS_PER_UNIT;
                double place = (index * Habitat.CHUNK_WIDTH + x + 0.5) / Habitat.PIXELS_PER_UNIT;
                assertThat(painted).isCloseTo(habitat.height(place), within(0.51 / Habitat.PIXELS_PER_UNIT));
            }
        }
    }

    @Test
    void theStockGroundIsSmoothAndWalkableAndOnlyLakesHoldWater() {
        double steepest = 0;
        for (double x = -3000; x < 3000; x += 0.05) {
            steepest = Math.max(steepest, Math.abs(WORLD.height(x + 0.05) - WORLD.height(x)) / 0.05);
            Blend blend = WORLD.blend(x);
            if (blend.ratio() == 0 || blend.ratio() == 1) {
                assertThat(WORLD.height(x) < Habitat.WATER_LEVEL)
                        .isEqualTo(blend.main().name().equals("lake"));
            }
        }

        assertThat(Math.toDegrees(Math.atan(steepest))).isBetween(15.0, 35.0);
    }

    @Test
    void everyBiomeComesInEachRoundAndNoneFollowsItself() {
        for (int count = 1; count <= 5; count++) {
            List<Biome> biomes = Habitat.stockBiomes().subList(0, count);
            for (int seed = 0; seed < 20; seed++) {
                Habitat habitat = Habitat.of(seed, biomes);
                List<String> names = IntStream.range(-40 * count, 40 * count)
                        .mapToObj(region -> habitat.blend(region * Habitat.BIOME_WIDTH)
                                .main()
                                .name())
                        .toList();
                assertThat(names.subList(40 * count, 41 * count))
                        .isEqualTo(biomes.stream().map(Biome::name).toList());
                for (int i = 0; i < names.size(); i += count) {
                    assertThat(names.subList(i, i + count)).doesNotHaveDuplicates();
                    assertThat(count == 1 || i == 0 || !names.get(i).equals(names.get(i - 1)))
                            .as("region %d of %s", i, names)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aBorderBlendsColoursGroundAndGrowthAndTheDistanceShowsWhatLiesAhead() {
        Biome meadow = bare(Habitat.stockBiomes().get(0));
        int[] square = new int[4];
        Arrays.fill(square, PINK);
        Biome pink = bare(Habitat.stockBiomes().get(4))
                .with(new Growth(Sprite.of(Bitmap.of(2, 2, square)), Growth.Place.LAND, 3, 1.5, 1.5));
        Habitat habitat = Habitat.of(1, List.of(meadow, pink));

        assertThat(habitat.blend(24)).isEqualTo(new Blend(meadow, pink, 0.5));
        assertThat(habitat.sky(24, 0).red())
                .isCloseTo((habitat.sky(0, 0).red() + habitat.sky(48, 0).red()) / 2, within(0.01f));
        assertThat(pinkIn(habitat.chunk(Band.GROUND, 0))).isZero();
        assertThat(pinkIn(habitat.chunk(Band.GROUND, 3)))
                .isPositive()
                .isLessThan(pinkIn(habitat.chunk(Band.GROUND, 7)));
        // Both are on screen with the camera at x = 10.
        assertThat(pinkIn(habitat.chunk(Band.GROUND, 1))).isZero();
        assertThat(pinkIn(habitat.chunk(Band.FAR_HILLS, 1))).isPositive();
    }

    @Test
    void aPanoramaIsOpaque() {
        Bitmap picture = WORLD.panorama(24, 20);

        assertThat(List.of(picture.width(), picture.height())).containsExactly(800, 500);
        assertThat(IntStream.range(0, 800 * 500).map(picture.pixels()::get).allMatch(argb -> argb >>> 24 == 0xFF))
                .isTrue();
    }

    @Test
    void aSpriteOfTheWrongSizeIsNamed() {
        Sprite stubborn = (width, height, seed) -> Bitmap.of(1, 1, new int[1]);
        Habitat habitat = Habitat.of(
                1, List.of(Habitat.stockBiomes().get(0).with(new Growth(stubborn, Growth.Place.LAND, 4, 1, 1))));

        assertThatIllegalStateException()
                .isThrownBy(() -> habitat.chunk(Band.GROUND, 0))
                .withMessageContainingAll("meadow", "40 by 40");
    }

    private static Biome bare(Biome biome) {
        return new Biome(biome.name(), biome.sky(), biome.land(), biome.water(), biome.mountains(), List.of());
    }

    private static long pinkIn(Bitmap chunk) {
        return IntStream.range(0, chunk.width() * chunk.height())
                .map(chunk.pixels()::get)
                .filter(argb ->
                        (argb >> 16 & 0xFF) > (argb >> 8 & 0xFF) + 60 && (argb & 0xFF) > (argb >> 8 & 0xFF) + 60)
                .count();
    }

    /** Counts rows from the bottom. */
    private static int at(Bitmap chunk, int x, int row) {
        return row < chunk.height() ? chunk.argb(x, chunk.height() - 1 - row) : 0;
    }
}
