package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Part;
import dev.bestiary.blueprint.View;
import dev.bestiary.internal.pipeline.anatomy.above.AboveParts;
import dev.bestiary.internal.pipeline.anatomy.body.Covering;
import dev.bestiary.internal.pipeline.anatomy.body.Crest;
import dev.bestiary.internal.pipeline.anatomy.body.Neck;
import dev.bestiary.internal.pipeline.anatomy.body.Site;
import dev.bestiary.internal.pipeline.anatomy.body.Tail;
import dev.bestiary.internal.pipeline.anatomy.head.Eyes;
import dev.bestiary.internal.pipeline.anatomy.head.Face;
import dev.bestiary.internal.pipeline.anatomy.head.Horns;
import dev.bestiary.internal.pipeline.anatomy.limbs.Arms;
import dev.bestiary.internal.pipeline.anatomy.limbs.Fins;
import dev.bestiary.internal.pipeline.anatomy.limbs.LegPair;
import dev.bestiary.internal.pipeline.anatomy.limbs.MedianFins;
import dev.bestiary.internal.pipeline.anatomy.limbs.TailFin;
import dev.bestiary.internal.pipeline.anatomy.limbs.Wings;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.worn.Wardrobe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The code that grows each kind of part, in the order in which they are drawn. */
final class Growers {
    private static final Map<Part.Kind, Consumer<Site>> ALL = new LinkedHashMap<>();

    static {
        ALL.put(Part.Kind.TAIL, Tail::grow);
        ALL.put(Part.Kind.CREST, Crest::grow);
        ALL.put(Part.Kind.COVERING, Covering::grow);
        ALL.put(Part.Kind.MASK, Face::mask);
        ALL.put(Part.Kind.MOUTH, Face::mouth);
        ALL.put(Part.Kind.EYE, Eyes::grow);
        ALL.put(Part.Kind.EAR, Horns::grow);
        ALL.put(Part.Kind.HORN, Horns::grow);
        ALL.put(Part.Kind.WING, Wings::grow);
        ALL.put(Part.Kind.ARM, Arms::grow);
        ALL.put(Part.Kind.TAIL_FIN, TailFin::grow);
        ALL.put(Part.Kind.DORSAL_FIN, MedianFins::grow);
        ALL.put(Part.Kind.FIN, Fins::paired);
        ALL.put(Part.Kind.LEG, LegPair::grow);
        Wardrobe.KINDS.forEach(kind -> ALL.put(kind, Wardrobe::grow));
    }

    private static final List<Part.Kind> ORDER = List.copyOf(ALL.keySet());

    private Growers() {}

    /** Returns the kinds from one to another, both included. */
    static List<Part.Kind> between(Part.Kind first, Part.Kind last) {
        return ORDER.subList(ORDER.indexOf(first), ORDER.indexOf(last) + 1);
    }

    static void grow(String name, Site site) {
        Site.Spot spot = site.spot();
        Attachment attachment = new Attachment(name, site.part().part(), spot == null ? null : spot.place());
        site.sketch().begin(attachment, site.body().neck.skull().layer(), spot == null ? Layer.BODY : spot.layer());
        Consumer<Site> grower = site.sketch().view() == View.ABOVE && AboveParts.draws(site.part())
                ? AboveParts::grow
                : Objects.requireNonNull(ALL.get(attachment.part().kind()));
        grower.accept(site);
        if (spot == null
                && between(Part.Kind.MASK, Part.Kind.HORN)
                        .contains(attachment.part().kind())) {
            Neck first = site.body().neck;
            for (Pen skull : site.body().otherSkulls) {
                site.body().neck = new Neck(first.run(), skull);
                site.sketch().repeatOn(skull.layer());
                grower.accept(site);
            }
            site.body().neck = first;
        }
        site.sketch().end();
    }
}
