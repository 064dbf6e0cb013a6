package dev.bestiary.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.sculpt.Edits;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times one step of a drag in the studio: a joint moves, and the creature gets a new mesh and preview maps. */
final class EditBench {
    private static final double TARGET_MILLIS = 16;
    private static final int EDITS_PER_CREATURE = 3;
    /** How far a joint is moved, in its bone's thicknesses. */
    private static final double MOVE = 1;

    private static final double TAIL = 0.99;

    private EditBench() {}

    /** Returns the median and the 99th percentile over seeded edits of some creatures. */
    static ObjectNode measure(List<Blueprint> blueprints, Options options, boolean warm) {
        Options draft = options.withTextureSize(Workshop.DRAFT_SIZE);
        if (warm) {
            time(blueprints, draft, new Random(0));
        }
        List<Double> millis = time(blueprints, draft, new Random(1));
        return JsonNodeFactory.instance
                .objectNode()
                .put("editMs", rounded(Bench.median(millis, time -> time)))
                .put("editP99Ms", rounded(millis.get((int) Math.ceil(TAIL * millis.size()) - 1)));
    }

    static String row(JsonNode report) {
        return String.format(
                Locale.ROOT,
                "%-12s %8.3f ms with maps of %d; the 99th percentile %.3f ms; the target %.0f ms",
                "edit",
                report.path("editMs").asDouble(),
                Workshop.DRAFT_SIZE,
                report.path("editP99Ms").asDouble(),
                TARGET_MILLIS);
    }

    /** Returns the times in milliseconds, from the shortest. */
    private static List<Double> time(List<Blueprint> blueprints, Options draft, Random random) {
        List<Double> millis = new ArrayList<>();
        for (Blueprint blueprint : blueprints) {
            List<Bone> fleshed =
                    blueprint.bones().stream().filter(Bone::hasFlesh).toList();
            for (int edit = 0; edit < EDITS_PER_CREATURE; edit++) {
                Bone bone = fleshed.get(random.nextInt(fleshed.size()));
                Vec2 move = Vec2.polar(MOVE * bone.shape().thickest(), random.nextDouble(2 * Math.PI));
                long start = System.nanoTime();
                Creature.of(new Edits(blueprint, true).move(bone.name(), move, false), draft);
                millis.add((System.nanoTime() - start) / 1e6);
            }
        }
        return millis.stream().sorted().toList();
    }

    private static double rounded(double millis) {
        return Math.rint(1000 * millis) / 1000;
    }
}
