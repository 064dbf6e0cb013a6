package dev.bestiary.anatomy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.part.Variant;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import dev.bestiary.skin.Skin;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
    private static final Part LEG = Part.of(Part.Kind.LEG, "forward");
    private static final Part ANTLERS = Part.of(Part.Kind.HORN, "antlers");
    private static final Blueprint BLANK = Body.blank(Movement.Kind.WALK, Look.DEFAULT);

    private static Vec2 joint(Blueprint blueprint, String name) {
        Rig rig = Rig.of(blueprint);
        return rig.joint(rig.indexOf(name)).position();
    }

    private static List<Vec2> feet(Blueprint blueprint) {
        return Rig.of(blueprint).joints().stream()
                .filter(joint -> joint.name().endsWith("_foot"))
                .map(Rig.Joint::position)
                .toList();
    }

    @Test
    void takingAPartAwayLeavesTheBodyAsItWas() {
        for (Part.Kind kind : List.of(Part.Kind.HORN, Part.Kind.WING, Part.Kind.LEG, Part.Kind.TAIL, Part.Kind.MOUTH)) {
            for (Variant variant : Catalogue.stock().variants(kind)) {
                Body body = Body.of(BLANK);
                Body more = body.with(variant.part());

                assertThat(more.blueprint().withAnatomy(BLANK.anatomy()))
                        .as(variant.name())
                        .isNotEqualTo(BLANK);
                assertThat(more.without(body.freeName(kind)).blueprint())
                        .as(variant.name())
                        .isEqualTo(BLANK);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hound", "beetle", "raptor", "centipede"})
    void aPartThatIsGrownAgainComesBackWhereItWas(String archetype) {
        Blueprint grown = BodyPlan.WALKER.blueprint(
                BodyPlan.WALKER.genes().lock("archetype", archetype).draw(2));
        Body body = Body.of(grown);
        for (Attachment part : grown.anatomy().parts()) {
            body = body.with(part);
        }

        for (Bone bone : grown.bones()) {
            assertThat(joint(body.blueprint(), bone.name()).distance(joint(grown, bone.name())))
                    .as(bone.name())
                    .isLessThan(0.05 * grown.anatomy().size());
        }
    }

    @Test
    void legsReachTheGroundAndTheirLengthRaisesTheBody() {
        Body six = Body.of(BLANK).with(LEG).with(LEG).with(LEG);
        Attachment hind = six.blueprint().anatomy().part("legA").orElseThrow();
        double length = hind.part().numbers().get("length");
        Blueprint tall = six.with(hind.withPart(hind.part().with("length", length + 0.25)))
                .blueprint();

        for (Blueprint blueprint : List.of(six.blueprint(), tall)) {
            assertThat(feet(blueprint)).hasSize(6).allMatch(foot -> Math.abs(foot.y()) < 1e-9);
        }
        assertThat(joint(tall, "root").y() - joint(BLANK, "root").y()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aPartGrowsAtThePointThatWasPicked() {
        Body body = Body.of(BLANK);
        for (Vec2 point : List.of(
                joint(BLANK, "root").plus(0.05, 0.1),
                joint(BLANK, "skull").plus(-0.05, 0.1),
                joint(BLANK, "rump").plus(-0.1, 0))) {
            Blueprint eared = body.with(Part.of(Part.Kind.EAR, "pointed"), body.placeAt(point))
                    .blueprint();

            assertThat(joint(eared, "earA_near").distance(point)).isLessThan(0.01);
        }
    }

    @Test
    void twoOfAKindShareNoJointAndNoDepth() {
        Blueprint twice = Body.of(BLANK)
                .with(Part.of(Part.Kind.WING, "membrane"))
                .with(Part.of(Part.Kind.WING, "membrane"))
                .blueprint();

        assertThat(twice.bones().stream().map(Bone::layer).distinct().map(Layer::depth))
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void fromAboveAPairIsAMirrorImage() {
        Blueprint crawler =
                Body.of(Body.blank(Movement.Kind.CRAWL, Look.DEFAULT)).with(LEG).blueprint();
        Vec2 left = joint(crawler, "legA_left_foot");
        Vec2 right = joint(crawler, "legA_right_foot");

        assertThat(left.x()).isNegative();
        assertThat(left.distance(new Vec2(-right.x(), right.y()))).isLessThan(1e-9);
        assertThat(crawler.eyes()).hasSize(2);
    }

    /** Tails are left out, since they curl to one side. */
    @Test
    void fromAboveEveryPartLiesAlikeOnBothSides() {
        Body blank = Body.of(Body.blank(Movement.Kind.CRAWL, Look.DEFAULT));
        for (Part.Kind kind : List.of(Part.Kind.MOUTH, Part.Kind.HORN, Part.Kind.CREST, Part.Kind.ARM, Part.Kind.LEG)) {
            for (Variant variant : Catalogue.stock().variants(kind)) {
                Creature creature =
                        Creature.of(blank.with(variant.part()).blueprint(), Options.DEFAULT.withTextureSize(64));
                assertThat(lopsidedness(creature)).as(variant.toString()).isLessThan(0.02);
            }
        }
    }

    @Test
    void fromAboveAPatternLiesAlikeOnBothSides() {
        Look spotted = Look.DEFAULT.withSkin(Skin.named("blotches"));
        Creature creature = Creature.of(Body.blank(Movement.Kind.CRAWL, spotted));
        Bitmap picture =
                Portrait.of(creature).withFrame(Bounds.around(0, 0, 0.4)).render(64, 64);
        int[] green = IntStream.range(0, 64 * 64)
                .map(i -> picture.argb(i % 64, i / 64) >> 8 & 0xFF)
                .toArray();
        int[] back = IntStream.range(0, 64 * 64)
                .filter(i -> Math.abs(i % 64 - 31.5) < 8)
                .toArray();

        // The light comes a little from one side, but differs by much less than a mark does.
        assertThat(IntStream.of(back)
                        .filter(i -> Math.abs(green[i] - green[i ^ 63]) > 40)
                        .count())
                .isLessThan(back.length / 50);
        assertThat(IntStream.of(back)
                        .filter(i -> Math.abs(green[i] - green[i ^ 63 * 64]) > 40)
                        .count())
                .isGreaterThan(back.length / 10);
    }

    /** Returns the share of a silhouette that its mirror image does not cover. */
    private static double lopsidedness(Creature creature) {
        Bounds box = creature.mesh().bounds();
        Bitmap picture = Portrait.of(creature)
                .withFrame(Bounds.around(0, box.center().y(), Math.max(box.width(), box.height()) / 2))
                .render(48, 48);
        double area = 0;
        double uncovered = 0;
        for (int i = 0; i < 48 * 48; i++) {
            int alpha = picture.argb(i % 48, i / 48) >>> 24;
            area += alpha;
            uncovered += Math.max(0, alpha - (picture.argb(47 - i % 48, i / 48) >>> 24));
        }
        return uncovered / area;
    }

    @Test
    void aCrestFollowsTheTailThatItRunsAlong() {
        Body spiny = Body.of(BLANK).with(Part.of(Part.Kind.CREST, "spikes")).with(Part.of(Part.Kind.TAIL, "taper"));

        assertThat(spiny.blueprint().details())
                .anyMatch(detail ->
                        detail.part().equals("crestA") && detail.bone().startsWith("tailA"));
        assertThat(spiny.without("tailA").parts()).extracting(Attachment::name).contains("crestA");
    }

    @Test
    void whatIsWrongIsRefusedByName() {
        Body body = Body.of(BLANK);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.with(ANTLERS.withVariant("antler")))
                .withMessageContainingAll("no horn \"antler\"", "antlers");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.with(ANTLERS.with("length", 1)))
                .withMessageContaining("it has size, turn");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.with(ANTLERS.with("size", 9)))
                .withMessageContaining("size of the horn \"antlers\" must be from 0.4 to 2.2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.with(LEG.with("foot", "wheel")))
                .withMessageContaining("hooves");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.with(ANTLERS, Place.on(Place.Region.TAIL, 0.5, 0)))
                .withMessage("the body has no tail");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.with(Part.of(Part.Kind.FOOT, "paws")))
                .withMessageContaining("no leg");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> body.without("wing"))
                .withMessageContaining("no part \"wing\"");
    }
}
