package dev.bestiary.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Trimmed pages, and the keys that engines need. */
class PagesTest {
    private static final Creature WALKER = walker(Style.SOFT);

    @ParameterizedTest
    @EnumSource(names = {"SOFT", "PIXEL"})
    void pagesOfAnySizeHoldEveryPixelOfTheGrid(Style style) throws IOException {
        Flipbook book = book(walker(style), "walk", "jump", "die");
        Map<String, List<Integer>> whole = frames(List.of(book.grid()));

        for (int side : new int[] {64, 150}) {
            List<SpriteSheet> pages = book.pages(side);
            assertThat(pages).hasSizeGreaterThan(1).allMatch(page -> page.width() <= side && page.height() <= side);
            assertThat(frames(pages)).isEqualTo(whole);
        }
    }

    @Test
    void aClipIsSplitOnlyIfItFillsMoreThanAPage() {
        Flipbook book = book(WALKER, "walk", "jump", "die");
        List<SpriteSheet> one = book.pages(4096);

        assertThat(book.pages(150).stream().flatMap(page -> page.clipNames().stream()))
                .containsExactlyInAnyOrder("walk", "jump", "die");
        assertThat(one).hasSize(1);
        assertThat(one.get(0).width() * one.get(0).height())
                .isLessThan(book.grid().width() * book.grid().height());
        assertThat(one.get(0).png()).isEqualTo(Png.toBytes(one.get(0).image()));
        assertThatThrownBy(() -> book.pages(16)).hasMessageContaining("a page only 16");
    }

    @Test
    void aLeapNeedNotShrinkTheCreature() throws IOException {
        Flipbook gait = book(WALKER, "walk");
        Flipbook all = book(WALKER, "walk", "jump", "attack");
        Flipbook scaled = all.withPixelsPerUnit(gait.pixelsPerUnit());

        assertThat(all.pixelsPerUnit()).isLessThan(gait.pixelsPerUnit());
        assertThat(area(frames(scaled.pages(512)).get("walk 0")))
                .isCloseTo(area(frames(List.of(gait.grid())).get("walk 0")), within(1L));
        assertThatThrownBy(() -> all.withPixelsPerUnit(Double.NaN)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> all.withPixelsPerUnit(1e12)).hasMessageContaining("at this scale");

        Flipbook huge = all.withPixelsPerUnit(120 * all.pixelsPerUnit());
        assertThat(huge.pages(8192)).hasSizeGreaterThan(1);
        assertThatThrownBy(huge::grid).hasMessageContaining("limit");
        assertThatThrownBy(() -> huge.gif(null)).hasMessageContaining("limit");
    }

    @Test
    void theDescriptionHasWhatEachReaderNeeds() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(book(WALKER, "walk", "die").withPrefix("fox-").grid().json("a.png", List.of("b.json")));

        assertThat(json.at("/meta/version").asText()).matches("\\d+\\.\\d+");
        assertThat(json.at("/meta/slices/0/color").asText()).matches("#\\p{XDigit}{8}");
        assertThat(json.at("/meta/related_multi_packs/0").asText()).isEqualTo("b.json");
        assertThat(json.at("/meta/frameTags"))
                .map(tag -> tag.get("name").asText())
                .containsExactly("fox-walk", "fox-die");
        for (JsonNode tag : json.at("/meta/frameTags")) {
            assertThat(json.get("animations").get(tag.get("name").asText()))
                    .map(JsonNode::asText)
                    .isEqualTo(IntStream.rangeClosed(
                                    tag.get("from").asInt(), tag.get("to").asInt())
                            .mapToObj(i -> json.at("/frames/" + i + "/filename").asText())
                            .toList());
        }
        JsonNode pivot = json.at("/meta/slices/0/keys/0/pivot");
        assertThat(json.get("frames")).allSatisfy(frame -> {
            assertThat(frame.at("/anchor/x").asDouble()
                            * frame.at("/sourceSize/w").asInt())
                    .isCloseTo(pivot.get("x").asInt(), within(1e-9));
            assertThat(frame.at("/anchor/y").asDouble()
                            * frame.at("/sourceSize/h").asInt())
                    .isCloseTo(pivot.get("y").asInt(), within(1e-9));
        });
    }

    @Test
    void aClearPixelBesideTheCreatureHasANeighboursColour() {
        Bitmap sheet = book(WALKER, "walk").pages(512).get(0).image();
        int checked = 0;
        for (int y = 1; y < sheet.height() - 1; y++) {
            for (int x = 1; x < sheet.width() - 1; x++) {
                List<Integer> shown = new ArrayList<>();
                for (int i = 0; i < 9; i++) {
                    int argb = sheet.argb(x + i % 3 - 1, y + i / 3 - 1);
                    if (argb >>> 24 != 0) {
                        shown.add(argb & 0xFFFFFF);
                    }
                }
                if (sheet.argb(x, y) >>> 24 == 0 && !shown.isEmpty()) {
                    assertThat(shown).contains(sheet.argb(x, y));
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    private static Creature walker(Style style) {
        return Creature.of(
                BodyPlan.WALKER.blueprint(3),
                Options.DEFAULT.withTextureSize(256).withStyle(style));
    }

    private static Flipbook book(Creature creature, String... clips) {
        return Flipbook.of(creature, Stream.of(clips).map(creature::clip).toList(), 48, 1);
    }

    private static long area(@Nullable List<Integer> pixels) {
        return Objects.requireNonNull(pixels).stream().filter(argb -> argb < 0).count();
    }

    /** Puts each frame together as an engine would, under its clip's name and its number in the clip. */
    private static Map<String, List<Integer>> frames(List<SpriteSheet> pages) throws IOException {
        Map<String, List<Integer>> frames = new TreeMap<>();
        for (SpriteSheet page : pages) {
            Bitmap image = page.image();
            JsonNode json = new ObjectMapper().readTree(page.json("a.png", List.of()));
            for (JsonNode tag : json.at("/meta/frameTags")) {
                int from = tag.get("from").asInt();
                for (int i = from; i <= tag.get("to").asInt(); i++) {
                    String name = tag.get("name").asText() + " "
                            + (tag.path("firstFrame").asInt() + i - from);
                    assertThat(frames.put(
                                    name, untrimmed(image, json.get("frames").get(i))))
                            .isNull();
                }
            }
        }
        return frames;
    }

    private static List<Integer> untrimmed(Bitmap image, JsonNode frame) {
        int width = frame.at("/sourceSize/w").asInt();
        int[] pixels = new int[width * frame.at("/sourceSize/h").asInt()];
        JsonNode cut = frame.get("frame");
        int start = frame.at("/spriteSourceSize/y").asInt() * width
                + frame.at("/spriteSourceSize/x").asInt();
        for (int y = 0; y < cut.get("h").asInt(); y++) {
            for (int x = 0; x < cut.get("w").asInt(); x++) {
                int argb = image.argb(cut.get("x").asInt() + x, cut.get("y").asInt() + y);
                pixels[start + y * width + x] = argb >>> 24 == 0 ? 0 : argb;
            }
        }
        return IntStream.of(pixels).boxed().toList();
    }
}
