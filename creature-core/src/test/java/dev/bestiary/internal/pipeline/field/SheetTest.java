package dev.bestiary.internal.pipeline.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Look;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SheetTest {
    @Property(seed = "1", tries = 100)
    void skippingFarEdgesGivesTheDistanceThatEveryEdgeGives(@ForAll long seed) {
        Dice dice = new Dice(seed, "test");
        int count = dice.between(3, 50);
        List<Vec2> star = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            star.add(Vec2.polar(dice.range(0.4, 1), 2 * Math.PI * i / count));
        }
        Tint tint = Tint.of(Coat.SKIN, Look.DEFAULT.palette(), 0);
        Sheet sheet = new Sheet(
                new Mass.Attributes(Detail.Placement.OVER, Coat.Finish.MATTE, 0, false, false), star, 0, 1, tint, tint);
        for (int trial = 0; trial < 100; trial++) {
            // Level with a corner is where counting crossings goes wrong most easily.
            Vec2 point = new Vec2(
                    dice.range(-1.2, 1.2),
                    trial % 2 == 0 ? dice.range(-1.2, 1.2) : dice.pick(star).y());
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                Vec2 from = star.get(i);
                Vec2 edge = star.get((i + 1) % count).minus(from);
                least = Math.min(
                        least,
                        point.distance(from.plus(
                                edge.times(Numbers.clamp(point.minus(from).dot(edge) / edge.dot(edge), 0, 1)))));
            }
            assertThat(sheet.distance(point.x(), point.y()))
                    .isCloseTo(Meshes.encloses(star, point) ? -least : least, within(1e-12));
        }
    }
}
