package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The plan that is seen from above: it chooses parts by a genome. */
public final class Crawler {
    private static final String PLAN = "crawler";

    private static final Set<String> OPEN_BACK = Set.of(Entry.NONE, "scutes", "segments");

    private static final Set<String> WAISTED = Set.of("insect", "spider");
    private static final Set<String> FUR = Set.of("thorax", "tufts");
    private static final Set<String> SOFT_LEGS = Set.of("sprawled", "crouched");

    private static final double LEAST_STALK = 0.4;
    private static final double CLAWS_APART = 0.2;

    /** Pincers that are smaller than this are turned outward, by as many radians as they fall short. */
    private static final double CLEAR_OF_THE_HEAD = 1.25;

    private final Catalogue catalogue;
    private final GeneTable table;
    private final GenePool genes;

    public Crawler(Catalogue catalogue) {
        this.catalogue = catalogue;
        table = new GeneTable(PLAN, PLAN + ".genes", catalogue);
        genes = ArchetypeTable.pool(PLAN, table.genes());
    }

    public GenePool genes() {
        return genes;
    }

    public Blueprint blueprint(Genome genome) {
        String form = genome.choice("form");
        Body body = CoatColors.on(
                Body.of(table.part(genome, Part.Kind.TRUNK, form, Map.of())).withCatalogue(catalogue), genome);
        String covering = covering(form, genome.choice("covering"));
        body = with(body, genome, Part.Kind.COVERING, covering);
        body = with(body, genome, Part.Kind.CREST, OPEN_BACK.contains(covering) ? genome.choice("crest") : Entry.NONE);
        for (Part.Kind kind : List.of(
                Part.Kind.TAIL,
                Part.Kind.MOUTH,
                Part.Kind.MASK,
                Part.Kind.EYE,
                Part.Kind.EAR,
                Part.Kind.HORN,
                Part.Kind.ARM,
                Part.Kind.WING)) {
            body = with(body, genome, kind, table.variant(genome, kind));
        }
        String knees = knees(form, genome.choice("knees"));
        int pairs = pairs(genome, form, SOFT_LEGS.contains(knees));

        for (int pair = 0; pair < pairs; pair++) {
            body = with(body, genome, Part.Kind.LEG, knees);
        }
        return body.blueprint().withName(genome.choice(GenePool.ARCHETYPE));
    }

    /** A waist leaves room for fur alone, and a crab has its own shell. */
    private static String covering(String form, String wanted) {
        boolean fits = WAISTED.contains(form) ? FUR.contains(wanted) : !form.equals("crab");
        return fits ? wanted : Entry.NONE;
    }

    /** A small chest or a crab's rim has no room for thighs of flesh. */
    private static String knees(String form, String wanted) {
        return SOFT_LEGS.contains(wanted) && (WAISTED.contains(form) || form.equals("crab")) ? "arched" : wanted;
    }

    /** A trunk bears no more legs than have room to step. A long one is not left bare. */
    private static int pairs(Genome genome, String form, boolean soft) {
        double length = genome.get("length");
        int wanted = (int) genome.get("legPairs");
        if (soft) {
            return Math.min(wanted, 2 + (int) (length / 0.62));
        }
        int room = form.equals("centipede") ? 4 + (int) (length / 0.16) : 4;
        return Numbers.clamp(wanted, Math.max(3, room / 2), room);
    }

    private Body with(Body body, Genome genome, Part.Kind kind, String variant) {
        if (variant.equals(Entry.NONE)) {
            return body;
        }
        // A crab's head is under its shell, so it needs stalks, and its claws make way for them.
        boolean crab = genome.choice("form").equals("crab");
        Map<String, Double> more =
                switch (kind) {
                    case COVERING -> Map.of("spikes", genome.choice("crest").equals(Entry.NONE) ? 0.0 : 1);
                    case EYE ->
                        crab ? Map.of("stalk", Math.max(LEAST_STALK, genome.get("eyeStalks")), "count", 1.0) : Map.of();
                    case ARM ->
                        Map.of(
                                "turn",
                                crab
                                        ? CLAWS_APART
                                        : variant.equals("pincers")
                                                ? Math.max(0, CLEAR_OF_THE_HEAD - genome.get("armSize"))
                                                : 0);
                    default -> Map.of();
                };
        return body.with(table.part(genome, kind, variant, more));
    }
}
