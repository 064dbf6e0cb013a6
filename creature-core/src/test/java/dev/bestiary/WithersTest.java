package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Growth;
import dev.bestiary.biome.Land;
import dev.bestiary.biome.Mountains;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.KeyedClip.KeyPose;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.color.Ramp;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.skin.Skin;
import dev.bestiary.sprite.Sprite;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The records that may gain components. A game copies them by their with methods, so each component needs one. */
class WithersTest {
    private static final Ramp DARK = Ramp.of(0);
    private static final Ramp LIGHT = Ramp.of(0xFFFFFF);
    private static final Land LAND = new Land(1, 0.5, DARK, LIGHT);
    private static final Mountains PEAKS = new Mountains(0.1, 0.2, DARK);
    private static final Growth ROCK = new Growth(Sprite.named("rock"), Growth.Place.LAND, 0.1, 1, 2);
    private static final KeyPose KEY = KeyPose.of(0, Map.of());

    /** Pairs that differ in every component. */
    static List<List<Record>> pairs() {
        Coat coat = new Coat(Color.BLACK, Color.WHITE, 0.2, 0.3, List.of(0.5), Coat.Finish.FLAT);
        Layer layer = new Layer("far", -2, 0.3, true);
        Palette palette = Palette.around(new Color(0xCC4433));
        Vec2 point = new Vec2(0.3, 0.4);
        Land land = new Land(2, 0.25, LIGHT, DARK);
        Mountains peaks = new Mountains(0.3, 0.4, LIGHT);
        KeyPose key = new KeyPose(0.5, Map.of("a", 1.0), point);
        return List.of(
                List.of(Bone.root("a"), new Bone("b", "c", point, new Shape.Capsule(1), coat, layer, Role.LEG, "p")),
                List.of(Coat.SKIN, coat),
                List.of(
                        new Detail("a", Layer.BODY, Detail.Placement.OVER, new Form.Stroke(List.of()), Coat.SKIN),
                        new Detail("b", layer, Detail.Placement.UNDER, new Form.Sheet(List.of()), coat, "p")),
                List.of(
                        Eye.of("a", "b", 0, 0, 1),
                        new Eye("c", "d", point, 2, Color.BLACK, Eye.Pupil.BAR, 0.1, 0.2, point.left(), "p")),
                List.of(Layer.BODY, layer),
                List.of(Look.DEFAULT, new Look(palette, Skin.named("fur"), 2, point, 0.1, 0.2)),
                List.of(Movement.DEFAULT, new Movement(Movement.Kind.FLY, 2)),
                List.of(new KeyedClip("a", 1, List.of(KEY)), new KeyedClip("b", 2, List.of(key), false)),
                List.of(KEY, key),
                List.of(Look.DEFAULT.palette(), palette),
                List.of(
                        new Biome("a", DARK, LAND, LIGHT, PEAKS, List.of()),
                        new Biome("b", LIGHT, land, DARK, peaks, List.of(ROCK))),
                List.of(LAND, land),
                List.of(PEAKS, peaks));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void eachWithChangesItsOwnComponentAndNoOther(List<Record> pair) throws ReflectiveOperationException {
        Class<?> type = pair.get(0).getClass();
        for (RecordComponent changed : type.getRecordComponents()) {
            String name = changed.getName();
            Object value = changed.getAccessor().invoke(pair.get(1));
            assertThat(value).as(name).isNotEqualTo(changed.getAccessor().invoke(pair.get(0)));

            Object copy = type.getMethod(
                            "with" + Character.toUpperCase(name.charAt(0)) + name.substring(1), changed.getType())
                    .invoke(pair.get(0), value);

            for (RecordComponent each : type.getRecordComponents()) {
                Record source = pair.get(each.getName().equals(name) ? 1 : 0);
                assertThat(each.getAccessor().invoke(copy))
                        .as("%s, with %s changed", each.getName(), name)
                        .isEqualTo(each.getAccessor().invoke(source));
            }
        }
    }

    @Test
    void aGrowthChangesBothHeightsAtOnce() {
        Sprite bush = Sprite.named("bush");
        assertThat(ROCK.withSprite(bush)
                        .withPlace(Growth.Place.SHORE)
                        .withDensity(0.5)
                        .withHeights(3, 4))
                .isEqualTo(new Growth(bush, Growth.Place.SHORE, 0.5, 3, 4));
    }
}
