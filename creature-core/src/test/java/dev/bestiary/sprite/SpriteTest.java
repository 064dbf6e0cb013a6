package dev.bestiary.sprite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bestiary.Bitmap;
import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import dev.bestiary.internal.scenery.sprite.PostProcess;
import dev.bestiary.internal.scenery.sprite.StockSprites;
import dev.bestiary.internal.scenery.sprite.Tree;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpriteTest {

    static List<String> names() {
        return Sprite.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSpriteStandsOnTheBottomAndFillsAnySize(String name) {
        Sprite sprite = Sprite.named(name);
        Random random = new Random(1);
        for (int seed = 0; seed < 20; seed++) {
            int width = 30 + random.nextInt(200);
            int height = 30 + random.nextInt(200);

            Bitmap picture = sprite.draw(width, height, seed);

            assertThat(List.of(picture.width(), picture.height())).containsExactly(width, height);
            assertThat(count(picture, height - 1, height, SpriteTest::isSolid))
                    .as("feet of seed %d", seed)
                    .isPositive();
            assertThat(count(picture, 0, height * 6 / 10, SpriteTest::isSolid))
                    .as("top of seed %d", seed)
                    .isPositive();
            assertThat(count(picture, 0, height, argb -> argb == 0)).isGreaterThan(width * height / 10);
            assertThat(picture.pixels())
                    .isEqualTo(sprite.draw(width, height, seed).pixels());
            assertThat(picture.pixels())
                    .isNotEqualTo(sprite.draw(width, height, seed + 100).pixels());
        }
        for (int[] size : new int[][] {{1, 1}, {1, 60}, {60, 1}, {2, 3}}) {
            assertThat(sprite.draw(size[0], size[1], 0).width()).isEqualTo(size[0]);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sprite.draw(0, 5, 0))
                .withMessageContaining("width");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sprite.draw(5, 5000, 0))
                .withMessageContaining("4096");
    }

    @Test
    void aTreeUsesOnlyItsRampsAndIsLitFromTheUpperLeft() {
        Ramp greys = Ramp.of(0x101010, 0x404040, 0x707070, 0xA0A0A0, 0xD0D0D0);
        Tree stock = (Tree) StockSprites.named("deciduous");
        Tree tree = new Tree(
                new Tree.Stem(greys, 7, 0.07, 0, true), stock.branches(), greys, 1, PostProcess.INKED.withInk(false));

        Bitmap picture = tree.draw(100, 100, 3);

        assertThat(colors(picture)).containsOnly(0, 0xFF101010, 0xFF404040, 0xFF707070, 0xFFA0A0A0, 0xFFD0D0D0);
        assertThat(IntStream.range(0, 10_000)
                        .filter(i -> picture.pixels().get(i) == 0xFFD0D0D0 && i < 6000)
                        .map(i -> i % 100)
                        .average()
                        .orElseThrow())
                .isLessThan(45);
    }

    @Test
    void eachFinishShows() {
        Tree plain = ((Tree) StockSprites.named("coniferous")).withFinish(PostProcess.INKED.withInk(false));
        Bitmap bare = plain.draw(60, 100, 1);
        IntPredicate white = argb -> (argb & 0xFF) > 0xE0;
        Color blue = new Color(0x0000FF);

        assertThat(count(bare, 0, 100, white)).isZero();
        assertThat(count(finished(plain, plain.finish().withSnow(true)), 0, 100, white))
                .isGreaterThan(300);
        assertThat(colors(finished(plain, plain.finish().withFruit(5, blue)))).contains(0xFF0000FF);
        assertThat(count(finished(plain, PostProcess.INKED), 0, 100, SpriteTest::isSolid))
                .isGreaterThan(count(bare, 0, 100, SpriteTest::isSolid) + 150);
        PostProcess sharp = plain.finish();
        Bitmap blurred = finished(
                plain, new PostProcess(sharp.snow(), sharp.fruits(), sharp.fruit(), sharp.ink(), /* blur= */ true));
        assertThat(colors(blurred).length).isGreaterThan(3 * colors(bare).length);
        assertThat(count(blurred, 0, 100, SpriteTest::isSolid)).isEqualTo(count(bare, 0, 100, SpriteTest::isSolid));
    }

    @Test
    void aWiderRangeOfMountainsIsMoreOfTheSameOne() {
        Bitmap narrow = Sprite.named("mountains").draw(200, 80, 5);
        Bitmap wide = Sprite.named("mountains").draw(3000, 80, 5);

        for (int i = 0; i < 200 * 80; i++) {
            assertThat(wide.argb(i % 200, i / 200)).isEqualTo(narrow.argb(i % 200, i / 200));
        }
        assertThat(count(wide, 79, 80, SpriteTest::isSolid)).isEqualTo(3000);
    }

    @Test
    void aPictureIsScaledWithoutBlending() {
        Sprite sprite = Sprite.of(Bitmap.of(2, 1, new int[] {0xFFFF0000, 0}));

        assertThat(sprite.aspect()).isEqualTo(2);
        assertThat(sprite.draw(4, 2, 0).pixels())
                .isEqualTo(Bitmap.of(4, 2, new int[] {0xFFFF0000, 0xFFFF0000, 0, 0, 0xFFFF0000, 0xFFFF0000, 0, 0})
                        .pixels());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sprite.named("palm"))
                .withMessageContaining("cactus");
    }

    private static boolean isSolid(int argb) {
        return argb != 0;
    }

    private static Bitmap finished(Tree tree, PostProcess finish) {
        return tree.withFinish(finish).draw(60, 100, 1);
    }

    private static int[] colors(Bitmap picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(picture.pixels()::get)
                .distinct()
                .toArray();
    }

    private static long count(Bitmap picture, int fromRow, int toRow, IntPredicate test) {
        return IntStream.range(fromRow * picture.width(), toRow * picture.width())
                .map(picture.pixels()::get)
                .filter(test)
                .count();
    }
}
