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
import java.util.stream.Stream;

/** The plan of people: it chooses parts by a genome, and leaves out those that a hat or a muzzle has no room for. */
public final class Humanoid {
    private static final String NAME = "humanoid";

    /** The hats that cover the whole head, and the hair that lies flat enough to go under any other. */
    private static final Set<String> CLOSED_HATS = Set.of("hood", "visor");

    private static final Set<String> FLAT_HAIR = Set.of(Entry.NONE, "short", "long", "fringe", "braid");

    /** From this youth or oldness on, it has no beard and is not bald, or its hair is grey. */
    private static final double CHILD = 0.2;

    private static final double ELDER = 0.5;

    /** Up to this radius for each unit of the trunk's length a head is light. The heaviest takes this share off a stoop. */
    private static final double LIGHT_HEAD = 0.5;

    private static final double STRAIGHTENING = 0.75;

    private final Catalogue catalogue;
    private final GeneTable table;
    private final GenePool genes;

    public Humanoid(Catalogue catalogue) {
        this.catalogue = catalogue;
        table = new GeneTable(NAME, NAME + ".genes", catalogue);
        genes = ArchetypeTable.pool(NAME, table.genes()).inFamily("side view");
    }

    public GenePool genes() {
        return genes;
    }

    public Blueprint blueprint(Genome genome) {
        Body body = CoatColors.on(Body.of(trunk(genome)).withCatalogue(catalogue), genome)
                .with(part(genome, Part.Kind.LEG, "human"))
                .with(part(genome, Part.Kind.ARM, "human"));
        for (Part.Kind kind : List.of(
                Part.Kind.MOUTH,
                Part.Kind.EYE,
                Part.Kind.EAR,
                Part.Kind.HORN,
                Part.Kind.TAIL,
                Part.Kind.HAIR,
                Part.Kind.BEARD,
                Part.Kind.HAT,
                Part.Kind.WEAPON,
                Part.Kind.SHIELD)) {
            String variant = fitting(genome, kind);
            body = variant.equals(Entry.NONE) ? body : body.with(part(genome, kind, variant));
        }
        Map<String, Double> boots = Map.of("boots", genome.choice("feet").equals("boots") ? 1.0 : 0);
        for (String clothes : Stream.of("flesh", "clothes", "cloak")
                .map(genome::choice)
                .distinct()
                .toList()) {
            if (catalogue.has(Part.Kind.CLOTHES, clothes)) {
                body = body.with(table.part(genome, Part.Kind.CLOTHES, clothes, boots));
            }
        }
        return body.blueprint().withName(genome.choice(GenePool.ARCHETYPE));
    }

    /** The heavier the head, the straighter the back, or the feet would have to stand far before the hips. */
    private Part trunk(Genome genome) {
        Part trunk = part(genome, Part.Kind.TRUNK, "upright");
        Map<String, Double> measures = trunk.numbers();
        double head = measures.getOrDefault("headSize", 0.0) / measures.getOrDefault("length", 1.0);
        double heavy = Numbers.smoothstep(LIGHT_HEAD, 1, head);
        return trunk.with("stoop", measures.getOrDefault("stoop", 0.0) * (1 - STRAIGHTENING * heavy));
    }

    /** Returns the variant that the genome chooses, or what is left of it under the hat. */
    private String fitting(Genome genome, Part.Kind kind) {
        String wanted = table.variant(genome, kind);
        boolean muzzled = catalogue.variant(Part.Kind.MOUTH, genome.choice("mouth")).measures().stream()
                .anyMatch(measure -> measure.name().equals("teeth"));
        String hat = muzzled && genome.choice("hat").equals("visor") ? "helmet" : genome.choice("hat");
        boolean young = Aging.youth(genome) > CHILD;
        boolean closed = CLOSED_HATS.contains(hat);
        return switch (kind) {
            case HAT -> hat;
            case HAIR -> {
                boolean fits =
                        (hat.equals(Entry.NONE) || FLAT_HAIR.contains(wanted)) && !(young && wanted.equals("fringe"));
                yield closed ? Entry.NONE : fits ? wanted : "short";
            }
            case EAR -> hat.equals("visor") || (closed && wanted.equals("human")) ? Entry.NONE : wanted;
            case BEARD -> young || muzzled || hat.equals("visor") ? Entry.NONE : wanted;
            default -> wanted;
        };
    }

    private Part part(Genome genome, Part.Kind kind, String variant) {
        Part part = table.part(genome, kind, variant, Map.of());
        boolean greys = (kind == Part.Kind.HAIR || kind == Part.Kind.BEARD) && Aging.oldness(genome) > ELDER;
        return greys ? part.with("dye", "grey") : part;
    }
}
