package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.Place;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.catalogue.StockTable;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegLayout;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A side-view plan: it chooses parts by a genome, and leaves out those that the rest of the body has no room for. */
public final class SideView {
    /** The top of an octopus, whose face is low. */
    private static final Place CROWN = Place.on(Place.Region.TRUNK, 1.8, 0);

    private static final Map<String, Integer> PAIRS =
            Map.of("none", 0, "two", 1, "four", 2, "six", 3, "eight", 4, "many", LegLayout.MANY);
    /** The coverings that leave the back free for a crest, and those that a legless walker can lie on. */
    private static final Set<String> OPEN_BACK = Set.of(Entry.NONE, "scutes", "segments", "ruff", "tufts");

    private static final Set<String> OPEN_BELLY = Set.of(Entry.NONE, "scutes", "coil", "ruff", "tufts");
    /** With less fur than this, the outline is smooth. */
    private static final double LEAST_FUR = 0.1;

    private static final Place HIND_FIN = Place.on(Place.Region.TRUNK, 0, -0.55);

    private final String plan;
    private final Catalogue catalogue;
    private final GeneTable table;
    private final GenePool genes;

    /** Takes "walker", "flyer" or "swimmer". */
    public SideView(String plan, Catalogue catalogue) {
        this.plan = plan;
        this.catalogue = catalogue;
        table = new GeneTable(plan, "side-view.genes", catalogue);
        genes = ArchetypeTable.pool(plan, table.genes()).inFamily("side view");
    }

    public GenePool genes() {
        return genes;
    }

    public Blueprint blueprint(Genome genome) {
        return new Choosing(genome).body().blueprint().withName(genome.choice(GenePool.ARCHETYPE));
    }

    /** The choice of parts for one genome. */
    private final class Choosing {
        private final Genome genome;
        private final String trunk;
        private final boolean walks = plan.equals("walker");
        private final int pairs;
        private final String covering;
        private Body body;

        Choosing(Genome genome) {
            this.genome = genome;
            trunk = plan.equals("swimmer") ? genome.choice("form") : plan;
            pairs = walks ? PAIRS.getOrDefault(genome.choice("legs"), 0) : (int) genome.get("legPairs");
            String wanted = genome.choice("covering");
            covering = walks && pairs == 0 && !OPEN_BELLY.contains(wanted) ? "scutes" : wanted;
            body = CoatColors.on(
                    Body.of(table.part(genome, Part.Kind.TRUNK, trunk, Map.of()))
                            .withCatalogue(catalogue),
                    genome);
        }

        Body body() {
            // Horns, or more heads, leave no room for stalks.
            boolean crowded = !genome.choice("horns").equals(Entry.NONE) || genome.get("heads") > 1;
            add(Part.Kind.EYE, crowded ? Map.of("stalk", 0.0) : Map.of());
            add(Part.Kind.WING, Map.of());
            String horn = table.variant(genome, Part.Kind.HORN);
            if (trunk.equals("octopus") && !horn.equals(Entry.NONE)) {
                body = body.with(table.part(genome, Part.Kind.HORN, horn, Map.of()), CROWN);
            } else {
                add(Part.Kind.HORN, Map.of());
            }
            Dice tips = new Dice((long) genome.get("markings"), "ears");
            add(
                    Part.Kind.EAR,
                    Map.of(
                            "turn",
                                    genome.choice("ears").equals("frill")
                                            ? 0
                                            : new Dice((long) genome.get("build"), "ears").range(-0.12, 0.2),
                            "tip", tips.chance(0.5) || genome.choice("socks").equals("boots") ? 1.0 : 0));
            legs();
            // Hands would tangle with front legs.
            if (!walks
                    || pairs == 1
                    || (pairs > 1 && !Set.of("hands", "winglets").contains(genome.choice("arms")))) {
                add(Part.Kind.ARM, Map.of());
            }
            if (Set.of("walker", "flyer", "fish").contains(trunk)) {
                vertebrate();
            }
            return body;
        }

        private void vertebrate() {
            add(
                    Part.Kind.MASK,
                    Map.of(),
                    !genome.choice("mask").equals("muzzle")
                            || catalogue.variant(Part.Kind.MOUTH, genome.choice("mouth")).measures().stream()
                                    .anyMatch(measure -> measure.name().equals("teeth")));
            add(Part.Kind.MOUTH, Map.of());
            add(
                    Part.Kind.CREST,
                    Map.of(),
                    OPEN_BACK.contains(covering)
                            || !StockTable.of(Part.Kind.COVERING).names().contains(covering));
            add(
                    Part.Kind.COVERING,
                    covering,
                    Map.of("spikes", genome.choice("crest").equals(Entry.NONE) ? 0.0 : 1));
            if (genome.get("fur") >= LEAST_FUR && Set.of(Entry.NONE, "ruff").contains(covering)) {
                add(Part.Kind.COVERING, "tufts", Map.of("size", 0.3 + 1.5 * genome.get("fur")));
            }
            boolean finned = !genome.choice("tailFin").equals(Entry.NONE);
            double end = finned ? Numbers.clamp(0.2 * genome.get("girth"), 0.03, 0.06) : 0.014;
            add(Part.Kind.TAIL, genome.choice("tail").equals("fish") ? Map.of("tip", end) : Map.of());
            Stream.of(Part.Kind.TAIL_FIN, Part.Kind.DORSAL_FIN, Part.Kind.FIN).forEach(kind -> add(kind, Map.of()));
            if (!trunk.equals("fish")) {
                return;
            } else if (Covering.isJointed(covering)) {
                add(Part.Kind.FIN, "swimmerets", Map.of("size", 1.0));
            } else if (genome.get("gills") > 0) {
                add(Part.Kind.MASK, "gills", Map.of("count", genome.get("gills")));
            }
            // What has flippers and no tail fin is built like a turtle, with a second pair at the hips.
            if (genome.choice("pectoralFins").equals("flipper") && !finned) {
                body = body.with(table.part(genome, Part.Kind.FIN, "paddle", Map.of()), HIND_FIN);
            }
        }

        private void legs() {
            boolean insect = Covering.isJointed(covering);
            String variant = !walks
                    ? (insect ? "bristle" : "forward")
                    : pairs == LegLayout.MANY
                            ? "bristle"
                            : insect && pairs > 2 && !genome.choice("knees").equals("arched")
                                    ? "insect"
                                    : genome.choice("knees");
            for (int pair = 0; pair < pairs; pair++) {
                add(Part.Kind.LEG, variant, Map.of());
            }
        }

        private void add(Part.Kind kind, Map<String, Double> measures) {
            add(kind, measures, true);
        }

        private void add(Part.Kind kind, Map<String, Double> measures, boolean fits) {
            add(kind, fits ? table.variant(genome, kind) : Entry.NONE, measures);
        }

        private void add(Part.Kind kind, String variant, Map<String, Double> measures) {
            if (!variant.equals(Entry.NONE)) {
                body = body.with(table.part(genome, kind, variant, measures));
            }
        }
    }
}
