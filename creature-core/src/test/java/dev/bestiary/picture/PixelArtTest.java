package dev.bestiary.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What makes a picture pixel art. {@code -Dbestiary.pixelSeeds=100} tries that many creatures of each plan. */
class PixelArtTest {
    private static final Options PIXEL = Options.DEFAULT.withStyle(Style.PIXEL);
    private static final Bounds FRAME = Bounds.around(0.5, 0, 1.6);
    private static final Blueprint EGG = Blueprint.of(
            "egg", List.of(Bone.root("tail"), Bone.of("head", "tail", 1, 0).withShape(new Shape.Capsule(0.5))));

    @Test
    void everyFrameHasHardEdgesAnOutlineAndTheSameFewColours() {
        for (BodyPlan plan : BodyPlan.stock()) {
            for (int seed = 0; seed < Integer.getInteger("bestiary.pixelSeeds", 1); seed++) {
                Creature creature = Creature.of(plan.blueprint(seed), PIXEL);
                Portrait portrait = Portrait.of(creature);
                Set<Integer> colors = new HashSet<>();
                Set<Integer> outline = new HashSet<>();
                int turn = 0;
                for (String name : creature.clipNames()) {
                    Clip clip = creature.clip(name);
                    Pose pose = new Pose(creature.rig());
                    clip.sample(0.4 * clip.duration(), pose);
                    int size = List.of(48, 64, 96).get(turn++ % 3);
                    Bitmap frame = portrait.withPose(pose).render(size, size);
                    for (int y = 0; y < size; y++) {
                        for (int x = 0; x < size; x++) {
                            colors.add(frame.argb(x, y));
                            if (isOnEdge(frame, x, y)) {
                                outline.add(frame.argb(x, y));
                            }
                        }
                    }
                }
                String who = plan.name() + " " + seed;
                assertThat(colors)
                        .as(who)
                        .hasSizeBetween(5, 48)
                        .allMatch(argb -> argb >>> 24 == 0 || argb >>> 24 == 255);
                assertThat(outline).as(who).hasSize(1).allMatch(argb -> lightness(argb) < 0.25);
            }
        }
    }

    @Test
    void theOutlineIsOnePixelWideAtAnySizeAndAngle() {
        Creature egg = Creature.of(EGG, PIXEL);
        Portrait portrait = Portrait.of(egg);
        for (int size : new int[] {48, 64, 96, 300}) {
            Bitmap picture = draw(portrait, egg, size, pose -> pose.setAngle(0, size / 80.0));
            int inked = 0;
            int wrong = 0;
            for (int y = 1; y < size - 1; y++) {
                for (int x = 1; x < size - 1; x++) {
                    boolean ink = picture.argb(x, y) < 0 && lightness(picture.argb(x, y)) < 0.25;
                    wrong += ink == isOnEdge(picture, x, y) ? 0 : 1;
                    inked += ink ? 1 : 0;
                }
            }
            assertThat(wrong).isZero();
            assertThat(inked).isGreaterThan(size);
        }
    }

    @Test
    void aCreatureMovesByWholePixelsOrNotAtAll() {
        Creature walker = Creature.of(BodyPlan.WALKER.blueprint(2), PIXEL);
        Portrait portrait = Portrait.of(walker);
        double pixel = FRAME.width() / 64;
        Bitmap still = draw(portrait, walker, 64, pose -> {});
        Bitmap nudged = draw(portrait, walker, 64, pose -> {
            pose.setShift(0, 0.3 * pixel, -0.3 * pixel);
            pose.setAngle(0, 0.001);
        });
        Bitmap moved = draw(portrait, walker, 64, pose -> pose.setShift(0, 2.3 * pixel, 0));

        assertThat(nudged.pixels()).isEqualTo(still.pixels());
        assertThat(moved.pixels()).isNotEqualTo(still.pixels());
        assertThat(IntStream.range(0, 62 * 64))
                .allMatch(at -> shown(moved, at % 62 + 2, at / 62) == shown(still, at % 62, at / 62));
    }

    @ParameterizedTest
    @EnumSource(Eye.Pupil.class)
    void anEyeReadsAtEverySizeUntilItShuts(Eye.Pupil pupil) {
        Creature egg = Creature.of(
                EGG.withEyes(List.of(Eye.of("eye", "head", 0, 0, 0.1).withPupil(pupil))), PIXEL);
        Portrait portrait = Portrait.of(egg);
        int eye = egg.rig().indexOf("eye");
        IntPredicate white = argb -> (argb & 0xF0F0F0) == 0xF0F0F0;
        IntPredicate dark = argb -> (argb & 0xC0C0C0) == 0;
        for (int size = 24; size < 200; size += size / 3) {
            Bitmap open = draw(portrait, egg, size, pose -> {});
            Bitmap shut = draw(portrait, egg, size, pose -> pose.setScale(eye, 1, 0.1));

            assertThat(inside(open, white)).as("white at %d", size).isPositive();
            assertThat(inside(open, dark) > 0 || pupil == Eye.Pupil.COMPOUND).isTrue();
            assertThat(inside(shut, white)).isZero();
            assertThat(inside(shut, dark)).isPositive();
        }
    }

    @Test
    void aLimbThinnerThanAPixelStaysWhole() {
        List<Bone> bones = new ArrayList<>(EGG.bones());
        bones.add(Bone.of("feeler", "head", 0, 1.3)
                .withLayer(Layer.of("feeler", -1))
                .withShape(new Shape.Capsule(0.015)));
        Creature egg = Creature.of(EGG.withBones(bones), PIXEL);
        Portrait portrait = Portrait.of(egg);
        for (int step = 0; step < 8; step++) {
            double angle = 0.07 * step;
            Bitmap picture = draw(portrait, egg, 48, pose -> pose.setAngle(1, angle));
            assertThat(IntStream.range(9, 24))
                    .allMatch(y -> IntStream.range(0, 48).anyMatch(x -> picture.argb(x, y) < 0));
        }
    }

    @Test
    void aPartOfAPictureHasThePixelsOfTheWhole() {
        Portrait portrait = Portrait.of(Creature.of(BodyPlan.WALKER.blueprint(1), PIXEL));
        // At 128 pixels a unit, the tall picture's first strip ends at y = 0.5.
        Bitmap whole = portrait.withFrame(new Bounds(-1, 0, 1, 2.5)).render(256, 320);
        Bitmap part = portrait.withFrame(new Bounds(-1, 0.25, 1, 0.75)).render(256, 64);

        assertThat(inside(part, argb -> true)).isPositive();
        assertThat(IntStream.range(0, 256 * 64))
                .allMatch(at -> shown(part, at % 256, at / 256) == shown(whole, at % 256, at / 256 + 224));
    }

    private static Bitmap draw(Portrait portrait, Creature creature, int size, Consumer<Pose> poser) {
        Pose pose = new Pose(creature.rig());
        poser.accept(pose);
        return portrait.withPose(pose).withFrame(FRAME).render(size, size);
    }

    private static long inside(Bitmap picture, IntPredicate kind) {
        int width = picture.width();
        return IntStream.range(0, width * picture.height())
                .filter(at -> !isOnEdge(picture, at % width, at / width))
                .map(at -> shown(picture, at % width, at / width))
                .filter(argb -> argb != 0 && kind.test(argb))
                .count();
    }

    private static boolean isOnEdge(Bitmap picture, int x, int y) {
        return shown(picture, x, y) != 0
                && (shown(picture, x - 1, y) == 0
                        || shown(picture, x + 1, y) == 0
                        || shown(picture, x, y - 1) == 0
                        || shown(picture, x, y + 1) == 0);
    }

    /** Returns a pixel, or 0 for one that is clear or outside. */
    private static int shown(Bitmap picture, int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < picture.width() && y < picture.height();
        return inside && picture.argb(x, y) < 0 ? picture.argb(x, y) : 0;
    }

    private static double lightness(int argb) {
        return new Color(argb & 0xFFFFFF).lightness();
    }
}
