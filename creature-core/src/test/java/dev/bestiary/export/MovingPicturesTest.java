package dev.bestiary.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.io.image.GifWriter;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Options;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sprite sheets and GIFs, read back by Jackson and by the JDK's decoder. */
class MovingPicturesTest {
    private static final Options SMALL = Options.DEFAULT.withTextureSize(256);
    private static final KeyedClip HOP = new KeyedClip(
            "hop", 0.5, List.of(KeyPose.of(0, Map.of()), new KeyPose(0.25, Map.of("head", 0.4), new Vec2(0, 0.3))));
    private static final Creature WALKER =
            Creature.of(BodyPlan.WALKER.blueprint(3).withClips(List.of(HOP)), SMALL);

    private static final Clip LUNGE = new Lunge("lunge", 0.7, false, List.of(new Clip.Event("strike", 0.33)));
    /** Its eight frames show its first pose, its last, and its event. */
    private static final double[] LUNGE_FRAMES = {0, 0.1, 0.2, 0.33, 0.4, 0.5, 0.6, 0.7};

    /** Moves forward by a unit a second. */
    private record Lunge(String name, double duration, boolean loops, List<Event> events) implements Clip {
        @Override
        public void sample(double time, Pose pose) {
            pose.reset();
            pose.setShift(0, Math.round(1000 * Math.min(time, duration)) / 1000.0, 0);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared whole.
    private record Shown(int[] pixels, int width, int ticks) {}

    @Test
    void theDescriptionLeadsToEveryFrameOfEveryClip() throws IOException {
        List<String> names = List.of("idle", "walk", "lunge", "hop");
        List<Clip> clips = List.of(WALKER.clip("idle"), WALKER.clip("walk"), LUNGE, WALKER.clip("hop"));
        Flipbook book = Flipbook.of(WALKER, clips, 64, 6);
        Bitmap sheet = book.sheet();
        JsonNode json = new ObjectMapper().readTree(book.sheetJson("a \"b\".png"));

        assertThat(json.at("/meta/image").asText()).isEqualTo("a \"b\".png");
        assertThat(json.at("/meta/size/w").asInt()).isEqualTo(sheet.width());
        assertThat(json.at("/meta/frameTags"))
                .map(tag -> tag.get("name").asText())
                .isEqualTo(names);
        double zoom = json.at("/meta/pixelsPerUnit").asDouble();
        int pivotX = json.at("/meta/slices/0/keys/0/pivot/x").asInt();
        int pivotY = json.at("/meta/slices/0/keys/0/pivot/y").asInt();
        int next = 0;
        for (JsonNode tag : json.at("/meta/frameTags")) {
            Clip clip = clips.get(names.indexOf(tag.get("name").asText()));
            assertThat(tag.get("from").asInt()).isEqualTo(next);
            assertThat(tag.path("speed").asDouble()).isCloseTo(clip.speed() * zoom, within(1e-9));
            assertThat(tag.has("loop")).isEqualTo(!clip.loops());
            assertThat(tag.has("repeat")).isEqualTo(!clip.loops());
            assertThat(tag.has("events")).isEqualTo(!clip.loops());
            int count = tag.get("to").asInt() + 1 - next;
            long milliseconds = 0;
            for (int i = 0; i < count; i++) {
                JsonNode frame = json.get("frames").get(next++);
                milliseconds += frame.get("duration").asInt();
                int width = frame.at("/frame/w").asInt();
                int height = frame.at("/frame/h").asInt();
                Pose pose = new Pose(WALKER.rig());
                clip.sample(clip.loops() ? clip.duration() * i / count : LUNGE_FRAMES[i], pose);
                Bounds box =
                        new Bounds(-pivotX / zoom, (pivotY - height) / zoom, (width - pivotX) / zoom, pivotY / zoom);
                int[] cell = new int[width * height];
                int left = frame.at("/frame/x").asInt();
                int top = frame.at("/frame/y").asInt();
                Arrays.setAll(cell, at -> sheet.argb(left + at % width, top + at / width));
                assertThat(IntBuffer.wrap(cell))
                        .isEqualTo(Portrait.of(WALKER)
                                .withPose(pose)
                                .withFrame(box)
                                .render(width, height)
                                .pixels());
                assertThat(rim(cell, width)).containsOnly(0);
            }
            assertThat(milliseconds).isEqualTo(Math.round(clip.duration() * 1000));
        }
        assertThat(json.get("frames")).hasSize(next);
        assertThat(book.sheetPng()).isEqualTo(Png.toBytes(sheet));
    }

    @Test
    void aSheetAndAGlbTellOfAClipThatPlaysOnce() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode tag = mapper.readTree(
                        Flipbook.of(WALKER, List.of(LUNGE), 16, 1).sheetJson("a.png"))
                .at("/meta/frameTags/0");
        List<JsonObject> animations =
                new GlbAnimations(WALKER.rig(), List.of(LUNGE, WALKER.clip("hop")), new GlbBuffer()).write();

        assertThat(tag).isEqualTo(mapper.readTree("""
                {"name": "lunge", "from": 0, "to": 7, "direction": "forward", "repeat": "1",
                 "loop": false, "events": [{"name": "strike", "time": 0.33}]}"""));
        assertThat(mapper.readTree(JsonText.bytes(animations.get(0))).get("extras"))
                .isEqualTo(mapper.readTree("""
                {"loop": false, "events": [{"name": "strike", "time": 0.33}]}"""));
        assertThat(mapper.readTree(JsonText.bytes(animations.get(1))).has("extras"))
                .isFalse();
    }

    @Test
    void aGifRestsOnlyWhereItEndsInAClipThatPlaysOnce() throws IOException {
        Clip hop = WALKER.clip("hop");
        List<Shown> resting =
                decoded(Flipbook.of(WALKER, List.of(hop, LUNGE), 32, 6).gif(null));
        List<Shown> going =
                decoded(Flipbook.of(WALKER, List.of(LUNGE, hop), 32, 6).gif(null));

        assertThat(resting.subList(8, 16)).map(Shown::ticks).containsExactly(9, 9, 8, 9, 9, 8, 9, 59);
        assertThat(going.stream().mapToInt(Shown::ticks).sum()).isEqualTo(120);
    }

    @Test
    void inAParadeAClipThatPlaysOnceKeepsItsPaceAndRests() throws IOException {
        List<Shown> frames = decoded(Parade.gif(List.of(WALKER), each -> LUNGE, ContactSheet.of(1, 64, 48), 10));

        assertThat(frames).map(Shown::ticks).hasSize(12).containsOnly(10);
        assertThat(frames.get(6).pixels()).isNotEqualTo(frames.get(7).pixels());
        assertThat(frames.get(11).pixels()).isEqualTo(frames.get(7).pixels());
    }

    @Test
    void aGifShowsTheClipInItsOwnTime() throws IOException {
        Clip walk = WALKER.clip("walk");
        Flipbook book = Flipbook.of(WALKER, List.of(walk), 96, 12);
        List<Shown> clear = decoded(book.gif(null));
        List<Shown> onPaper = decoded(book.gif(Color.WHITE));

        assertThat(clear.stream().mapToInt(Shown::ticks).sum()).isEqualTo(Math.round(walk.duration() * 100));
        assertThat(clear.get(0).pixels()).isNotEqualTo(clear.get(3).pixels());
        assertThat(onPaper.get(0).pixels()[0]).isEqualTo(0xFFFFFFFF);
        Bitmap sheet = book.sheet();
        Shown first = clear.get(0);
        double error = 0;
        int covered = 0;
        for (int at = 0; at < first.pixels().length; at++) {
            int exact = sheet.argb(at % first.width(), at / first.width());
            assertThat(first.pixels()[at] >>> 24).isEqualTo(exact < 0 ? 255 : 0);
            error += exact < 0 ? Math.abs((exact >> 8 & 0xFF) - (first.pixels()[at] >> 8 & 0xFF)) : 0;
            covered += exact >>> 31;
        }
        assertThat(error / covered).isLessThan(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 17, 23, 32, 64, 300})
    void fewColoursComeBackExactly(int side) throws IOException {
        int[] noise = new Random(side)
                .ints((long) side * side, 0, 200)
                .map(i -> 0xFF000000 | (i % 16) << 12 | (i / 16) << 4)
                .toArray();
        byte[] gif = GifWriter.write(side, side, List.of(IntBuffer.wrap(noise)), new int[] {4}, null);
        assertThat(decoded(gif).get(0).pixels()).isEqualTo(noise);
    }

    @Test
    void buzzingWingsGetFramesForEachBeat() {
        Creature bee = Creature.of(
                BodyPlan.FLYER.blueprint(
                        BodyPlan.FLYER.genes().lock("archetype", "bee").draw(1)),
                SMALL);
        assertThat(Filming.beats(bee, bee.clip("fly"))).isEqualTo(11);
        assertThat(Filming.frames(1, 11, 12)).isEqualTo(33);
        assertThat(Filming.frames(1, 1, 12)).isEqualTo(12);
    }

    @Test
    void everyCellOfAParadeMoves() throws IOException {
        List<Creature> all = List.of(WALKER, Creature.of(BodyPlan.SWIMMER.blueprint(1), SMALL));
        List<Shown> frames =
                decoded(Parade.gif(all, each -> each.clip(each.clipNames().get(1)), ContactSheet.of(1, 64, 48), 10));

        assertThat(frames.get(0).pixels()).hasSize(2 * 64 * 48);
        for (int start : new int[] {0, 64 * 48}) {
            assertThat(Arrays.copyOfRange(frames.get(0).pixels(), start, start + 64 * 48))
                    .isNotEqualTo(Arrays.copyOfRange(frames.get(1).pixels(), start, start + 64 * 48));
        }
    }

    @Test
    void tooManyPixelsAreRefused() {
        assertThat(Flipbook.fits(WALKER, List.of(WALKER.clip("idle")), 4096, 50))
                .isFalse();
        assertThat(Flipbook.fits(WALKER, List.of(WALKER.clip("idle")), 4096, 1)).isTrue();
        assertThatThrownBy(() -> Flipbook.of(WALKER, List.of(WALKER.clip("idle")), 4096, 50))
                .hasMessageContaining("limit");
        assertThatThrownBy(() ->
                        Parade.gif(List.of(WALKER), each -> each.clip("idle"), ContactSheet.of(1, 4096, 4096), 50))
                .hasMessageContaining("limit");
    }

    private static List<Integer> rim(int[] pixels, int width) {
        List<Integer> rim = new ArrayList<>();
        for (int at = 0; at < pixels.length; at++) {
            if (at < width || at >= pixels.length - width || (at + 1) % width <= 1) {
                rim.add(pixels[at] >>> 24);
            }
        }
        return rim;
    }

    private static List<Shown> decoded(byte[] gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
        List<Shown> frames = new ArrayList<>();
        for (int i = 0; i < reader.getNumImages(true); i++) {
            BufferedImage image = reader.read(i);
            IIOMetadataNode tree =
                    (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            IIOMetadataNode control = (IIOMetadataNode)
                    tree.getElementsByTagName("GraphicControlExtension").item(0);
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            frames.add(new Shown(pixels, image.getWidth(), Integer.parseInt(control.getAttribute("delayTime"))));
        }
        return frames;
    }
}
