package dev.bestiary.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.part.Measure;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartFileTest {
    private static final String EVERY_KEY = Samples.text(Samples.FORMAT_1.resolve("every-key.part"));
    private static final Part TRUNK = Part.of(Part.Kind.TRUNK, "flyer");

    private static Blueprint grown(Variant variant, Part part) {
        return Body.of(TRUNK)
                .withCatalogue(Catalogue.stock().with(variant))
                .with(part)
                .blueprint();
    }

    private static Bone bone(Blueprint blueprint, String name) {
        return blueprint.bones().stream()
                .filter(bone -> bone.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyKeyMeansWhatItSays() throws IOException {
        Variant rattle = PartFile.parse(EVERY_KEY);
        Blueprint usual = grown(rattle, rattle.part());
        Bone near = bone(usual, "rattle_near_1");
        Bone far = bone(usual, "rattle_far_1");

        assertThat(List.of(rattle.kind(), rattle.name(), rattle.meaning()))
                .containsExactly(Part.Kind.TAIL, "rattle", "Every key.");
        assertThat(rattle.measures())
                .endsWith(new Measure("swell", 0, 0.25, 1, List.of(), "How fat it is."))
                .extracting(Measure::name)
                .contains("length", "curl", "size");
        // The end of a tail is drawn in tenths of a unit.
        assertThat(bone(usual, "rattle_near").offset().length()).isCloseTo(0.1, within(1e-9));
        assertThat(bone(usual, "rattle_far").offset().length()).isCloseTo(0.1 * Math.sqrt(2), within(1e-9));
        assertThat(far.offset().cross(near.offset())).isCloseTo(0.2 * 0.2, within(1e-9));
        assertThat(near.shape().thickness()).isCloseTo(0.05, within(1e-9));
        assertThat(List.of(
                        near.role(),
                        near.layer().seamless(),
                        near.coat().color(),
                        near.coat().pattern(),
                        near.coat().belly(),
                        near.coat().finish()))
                .containsExactly(Role.ANTENNA, false, new Color(0x112233), 0.5, 0.25, Coat.Finish.GLOSSY);
        assertThat(usual.details())
                .extracting(Detail::bone, Detail::placement)
                .containsExactly(
                        tuple("rattle_far", Detail.Placement.PAINT),
                        tuple("rattle_near_1", Detail.Placement.UNDER),
                        tuple("rattle_near", Detail.Placement.PAINT));
    }

    @Test
    void shapesFollowTheMeasures() throws IOException {
        Variant rattle = PartFile.parse(EVERY_KEY);
        List<Detail> details = grown(rattle, rattle.part().with("swell", 0.625)).details();
        Detail ball = details.stream()
                .filter(detail -> detail.placement() == Detail.Placement.UNDER)
                .findFirst()
                .orElseThrow();
        Knot knot = ((Form.Stroke) ball.form()).knots().get(0);

        assertThat(knot.radius()).isCloseTo(0.2 * 0.75, within(1e-9));
        assertThat(knot.point().length()).isCloseTo(0.2 * 0.5, within(1e-9));
        assertThat(ball.coat().color().lightness()).isCloseTo(0.625, within(0.01));
        assertThat(details)
                .filteredOn(detail -> detail.form() instanceof Form.Sheet)
                .hasSize(2);
    }

    @Test
    void aFootIsNamedAfterItsFileAndStandsAsItSays() throws IOException {
        Variant foot = PartFile.read(Samples.FORMAT_1.resolve("defaults.part"));
        Part leg = Part.of(Part.Kind.LEG, "forward").with("foot", "defaults");
        Blueprint body = grown(foot, leg);

        assertThat(bone(body, "leg1_near_foot").offset().length()
                        / bone(body, "leg1_near_toe").shape().radius(1))
                .isCloseTo(2, within(1e-9));
        assertThat(body.details())
                .extracting(Detail::placement, Detail::coat)
                .containsOnly(tuple(Detail.Placement.OVER, Coat.SKIN));
    }

    @Test
    void anEarFromAFileIsAmongAPlansChoices() throws IOException {
        BodyPlan plan =
                BodyPlan.WALKER.withParts(Catalogue.stock().with(PartFile.read(Path.of("../assets/Parts/lynx.part"))));
        Blueprint lynx = plan.blueprint(plan.genes().lock("ears", "lynx").draw(1));

        assertThat(lynx.anatomy().part("ear").orElseThrow().part().variant()).isEqualTo("lynx");
        assertThat(lynx.details()).extracting(Detail::bone).contains("ear_near_2", "ear_far_2");
        assertThat(plan.blueprint(5)).isEqualTo(BodyPlan.WALKER.blueprint(5));
        assertThat(BodyPlan.WALKER.genes().gene("ears").choices()).doesNotContain("lynx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "tail"          | "tial"         | line 4: there is no kind "tial"; did you mean "tail"?
            "tail"          | "leg"          | cannot be drawn; draw a foot
            "tail"          | "ear"          | only a tail has the key "extends"
            "accent"        | "acent"        | did you mean "accent"?
            "on": 1         | "on": 2        | "on" must be from 0 to 1
            [[2, 0, 1]]     | [[2, 0]]       | must be 3 numbers
            [[2, 0, 1]]     | [[2,0,1],[3,0,1]] | as many points as its shape has, 1, but has 2
            "at": 1,        | "at": 0.25,    | that is the usual value
            "by": "swell"   | "by": "swel"   | did you mean "swell"?
            [0, 0.25, 1]    | [0, 2, 1]      | least <= usual <= greatest
            "antenna"       | "leg"          | cannot have the role leg
            "name": "rattle"| "name": "none" | cannot be called "none"
            "line":         | "joints":      | must be 3 numbers
            "scale": 2      | "angle": 2     | has its "angle" in each of them
            """)
    void aMistakeIsNamed(String right, String wrong, String message) {
        assertThat(EVERY_KEY).contains(right);
        assertThatThrownBy(() -> PartFile.parse(EVERY_KEY.replace(right, wrong)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }
}
