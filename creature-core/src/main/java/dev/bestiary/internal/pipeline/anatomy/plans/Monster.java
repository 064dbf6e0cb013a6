package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The monster plan: upright figures with their faces toward the viewer, and the hydra, which is a beast. */
public final class Monster {
    private static final String BEAST = "beast";
    private static final Map<String, Integer> PAIRS = Map.of("none", 0, "two", 1, "four", 2);

    /** The figures that stand on legs if the genes give them any, and those that have jaws of their own. */
    private static final Set<String> LEGGED = Set.of("stalk", "stump", "cactus", "gourd", "golem", "coffer", "orb");

    private static final Set<String> JAWED = Set.of("coffer", "flytrap");

    /** The figures that wings would look stuck on, or topple. */
    private static final Set<String> PLANTS = Set.of("stalk", "stump", "cactus", "flytrap");

    /** What a figure has for each of a person's faces, which are drawn in profile. */
    private static final Map<String, String> FROM_THE_FRONT =
            Map.of("face", "smirk", "hooked", "grin", "brute", "scowl", "skull", "jagged");

    private static final List<Part.Kind> ON_ANY = List.of(Part.Kind.EYE, Part.Kind.HORN, Part.Kind.WING);
    private static final List<Part.Kind> ON_A_BEAST = List.of(Part.Kind.EAR, Part.Kind.CREST, Part.Kind.TAIL);
    private static final List<Part.Kind> ON_A_FIGURE = List.of(Part.Kind.MOUTH, Part.Kind.MASK, Part.Kind.ARM);

    /** A smaller cap would not cover the stalk. */
    private static final double LEAST_CAP = 0.9;

    private static final double LEAST_LONE_EYE = 0.45;

    /** On bark or rock, eyes have whites and are at least this large. */
    private static final double LEAST_DIM_EYE = 0.4;

    private final Catalogue catalogue;
    private final GeneTable table;
    private final GenePool genes;

    public Monster(Catalogue catalogue) {
        this.catalogue = catalogue;
        table = new GeneTable("monster", "monster.genes", catalogue);
        genes = ArchetypeTable.pool("monster", table.genes()).inFamily("side view");
    }

    public GenePool genes() {
        return genes;
    }

    public Blueprint blueprint(Genome given) {
        Genome genome = fitted(given);
        String form = genome.choice("form");
        boolean beast = form.equals(BEAST);
        Part trunk = table.part(genome, Part.Kind.TRUNK, beast ? "walker" : form, Map.of());
        Body body = CoatColors.on(Body.of(trunk).withCatalogue(catalogue), genome);
        Map<Part.Kind, String> variants = new EnumMap<>(Part.Kind.class);
        Stream.concat(
                        ON_ANY.stream(),
                        (beast ? ON_A_BEAST : JAWED.contains(form) ? List.<Part.Kind>of() : ON_A_FIGURE).stream())
                .forEach(kind -> variants.put(kind, table.variant(genome, kind)));
        if (beast) {
            variants.put(Part.Kind.MOUTH, genome.choice("snout"));
        } else if (form.equals("stalk")) {
            variants.remove(Part.Kind.HORN);
            Part cap = table.part(genome, Part.Kind.HORN, genome.choice("cap"), Map.of());
            body = body.with(cap.with(
                    "size",
                    Math.max(
                            LEAST_CAP / Math.min(1, trunk.numbers().getOrDefault("stature", 1.0)),
                            cap.numbers().getOrDefault("size", 1.0))));
        }
        int pairs = Math.min(PAIRS.getOrDefault(genome.choice("legs"), 0), beast ? 2 : LEGGED.contains(form) ? 1 : 0);
        variants.values().removeIf(variant -> variant.equals(Entry.NONE) || (pairs > 0 && variant.equals("tentacles")));
        // Without these it would not be known for what it is.
        Map<String, Double> eye = form.equals("orb")
                ? Map.of("count", 1.0, "size", Math.max(LEAST_LONE_EYE, genome.get("eyeSize")))
                : Map.of();
        boolean golem = form.equals("golem");
        variants.computeIfPresent(Part.Kind.ARM, (kind, chosen) -> golem ? "boulders" : chosen);
        for (Map.Entry<Part.Kind, String> part : variants.entrySet()) {
            body = body.with(table.part(
                    genome, part.getKey(), part.getValue(), part.getKey() == Part.Kind.EYE ? eye : Map.of()));
        }
        for (int pair = 0; pair < pairs; pair++) {
            Part leg = table.part(genome, Part.Kind.LEG, "forward", Map.of());
            body = body.with(golem ? leg.with("foot", "rock").with("thickness", 1) : leg);
        }
        return body.blueprint().withName(genome.choice(GenePool.ARCHETYPE));
    }

    /** Changes what the form has no room for, and what would lose its face. */
    private static Genome fitted(Genome given) {
        String form = given.choice("form");
        if (form.equals(BEAST)) {
            return given.choice("feet").equals("rock") ? given.with("feet", "stumps") : given;
        }
        Genome genome = given.with("mouth", FROM_THE_FRONT.getOrDefault(given.choice("mouth"), given.choice("mouth")));
        if (PLANTS.contains(form)) {
            genome = genome.with("wings", Entry.NONE);
        }
        if (form.equals("stalk") || genome.choice("horns").equals("witch")) {
            genome = genome.with("eyes", Math.min(2, genome.get("eyes")));
        }
        if ((form.equals("flytrap") || genome.get("eyes") != 2)
                && genome.choice("horns").equals("flower")) {
            genome = genome.with("horns", "sprout");
        }
        if (form.equals("stump") && genome.choice("horns").equals("stalks")) {
            genome = genome.with("horns", "boughs");
        }
        if (form.equals("stump") || form.equals("golem")) {
            genome = genome.with("eyeSize", Math.max(LEAST_DIM_EYE, genome.get("eyeSize")));
            genome = genome.choice("pupil").equals("bead") ? genome.with("pupil", "round") : genome;
        }
        return genome;
    }
}
