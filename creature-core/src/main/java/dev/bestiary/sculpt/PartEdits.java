package dev.bestiary.sculpt;

import dev.bestiary.anatomy.Body;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.edit.Target;
import java.util.function.UnaryOperator;

/** The edits that grow one part of the catalogue again. */
record PartEdits(Blueprint blueprint, Catalogue catalogue, Target target) {
    Body body() {
        return Body.of(blueprint).withCatalogue(catalogue);
    }

    Blueprint changed(UnaryOperator<Attachment> change) {
        Attachment old = blueprint
                .anatomy()
                .part(target.name())
                .orElseThrow(() -> new IllegalArgumentException("this body has no " + target.name()));
        return body().with(change.apply(old)).blueprint();
    }

    Blueprint measured(UnaryOperator<Part> change) {
        return changed(old -> old.withPart(change.apply(old.part())));
    }

    Blueprint swapped(String variant) {
        return measured(old -> catalogue.variant(old.kind(), variant).adopt(old));
    }
}
