package dev.bestiary.internal.pipeline.anatomy.plans;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.pipeline.anatomy.catalogue.Entry;
import dev.bestiary.internal.pipeline.anatomy.head.Eyes;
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

    private static final Set<String> BUSHY = Set.of("fronds", "quills");

    /** The least measures for each unit of a body's length, which counts up to the first. */
    private static final double LONG = 1.8;

    private static final double HEAD_FOR_LENGTH = 0.14;
    private static final double GIRTH_FOR_LENGTH = 0.1;
    private static final double LIZARD_FOR_LENGTH = 0.135;
    private static final double THIGHS_FOR_LENGTH = 0.25;

    /** Legs that all leave one small chest bunch together if they are shorter than this. */
    private static final double LEGS_AT_A_WAIST = 0.42;

    private static final double HEAD_AT_A_WAIST = 0.165;

    /** On a body that is longer than this, eyes have whites and are at least this large. */
    private static final double SLENDER = 1.15;

    private static final double LEAST_SLENDER_EYE = 0.48;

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

    public Blueprint blueprint(Genome given) {
        Genome genome = uncluttered(legible(given));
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

    /** A long body gets a head, eyes and a width to match, and a wide one legs that show. */
    private static Genome legible(Genome given) {
        String form = given.choice("form");
        boolean lizard = form.equals("lizard");
        boolean tailed = lizard && !given.choice("tail").equals(Entry.NONE);
        double length =
                Math.min(LONG, given.get("length") + given.get("neckLength") + (tailed ? given.get("tailLength") : 0));
        Genome genome = atLeast(given, "headSize", HEAD_FOR_LENGTH * length);
        genome = atLeast(genome, "girth", (lizard ? LIZARD_FOR_LENGTH : GIRTH_FOR_LENGTH) * length);
        if (WAISTED.contains(form)) {
            genome = atLeast(atLeast(genome, "legLength", LEGS_AT_A_WAIST), "headSize", HEAD_AT_A_WAIST);
        } else if (SOFT_LEGS.contains(knees(form, genome.choice("knees")))) {
            genome = atLeast(genome, "legThickness", THIGHS_FOR_LENGTH * length);
        } else {
            genome = atLeast(genome, "legLength", (form.equals("centipede") ? 0.6 : 0.85) * genome.get("girth"));
        }
        if (length > SLENDER) {
            genome = atLeast(genome, "eyeSize", LEAST_SLENDER_EYE);
            genome = genome.choice("pupil").equals("bead") ? genome.with("pupil", "round") : genome;
        }
        return genome;
    }

    private static Genome atLeast(Genome genome, String gene, double least) {
        return genome.with(gene, Math.max(least, genome.get(gene)));
    }

    /** Leaves out what would tangle with stalks, arms or legs, and what would make a pine cone of a small abdomen. */
    private static Genome uncluttered(Genome given) {
        String form = given.choice("form");
        boolean stalked = !form.equals("crab") && given.get("eyeStalks") >= Eyes.SHORTEST_STALK;
        boolean tentacled = given.choice("arms").equals("tentacles");
        boolean armed = tentacled || given.choice("arms").equals("pincers");
        boolean whipped = form.equals("lizard") && given.choice("horns").equals("whips");
        Genome genome = stalked || tentacled || whipped ? given.with("horns", Entry.NONE) : given;
        if (tentacled) {
            genome = genome.with("eyeStalks", 0);
        }
        if (tentacled || (BUSHY.contains(genome.choice("crest")) && (armed || WAISTED.contains(form)))) {
            genome = genome.with("crest", Entry.NONE);
        }
        if (WAISTED.contains(form) && genome.choice("skin").equals("scales")) {
            genome = genome.with("skin", "plain");
        }
        return form.equals("lizard") && genome.choice("tail").equals("plumes") ? genome.with("tail", "taper") : genome;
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
