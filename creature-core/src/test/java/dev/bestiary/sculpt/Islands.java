package dev.bestiary.sculpt;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the separate pieces of a creature as the pipeline outlines it, without the editor's own idea of what touches. */
final class Islands {
    private static final Options QUICK = Options.DEFAULT.withTextureSize(128);

    private Islands() {}

    static Creature make(Blueprint blueprint) {
        return Creature.of(blueprint, QUICK);
    }

    /** Two outlines are of one island when a point of one lies within the other. */
    static int count(Blueprint blueprint) {
        List<List<Vec2>> apart = new ArrayList<>(make(blueprint).stages().outlines());
        apart.removeIf(outline -> area(outline) <= 0);
        int islands = 0;
        while (!apart.isEmpty()) {
            islands++;
            List<List<Vec2>> island = new ArrayList<>(List.of(apart.remove(0)));
            for (int i = 0; i < island.size(); i++) {
                List<Vec2> one = island.get(i);
                List<List<Vec2>> touching = apart.stream()
                        .filter(other -> enters(other, one) || enters(one, other))
                        .toList();
                island.addAll(touching);
                apart.removeAll(touching);
            }
        }
        return islands;
    }

    private static boolean enters(List<Vec2> one, List<Vec2> other) {
        Bounds box = other.stream().map(p -> Bounds.around(p.x(), p.y(), 0)).reduce(Bounds.EMPTY, Bounds::union);
        return one.stream().anyMatch(point -> box.contains(point.x(), point.y()) && holds(other, point));
    }

    private static boolean holds(List<Vec2> outline, Vec2 point) {
        boolean inside = false;
        Vec2 from = outline.get(outline.size() - 1);
        for (Vec2 to : outline) {
            if ((from.y() > point.y()) != (to.y() > point.y())) {
                inside ^= to.minus(from).cross(point.minus(from)) > 0 == to.y() > from.y();
            }
            from = to;
        }
        return inside;
    }

    private static double area(List<Vec2> outline) {
        return IntStream.range(0, outline.size())
                .mapToDouble(i -> outline.get(i).cross(outline.get((i + 1) % outline.size())))
                .sum();
    }
}
