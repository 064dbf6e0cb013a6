package dev.bestiary.app.studio.work;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.blueprint.Part;
import dev.bestiary.file.PartFile;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The studio's catalogue, and the stock plans with its parts among their choices. */
public record Parts(Catalogue catalogue, List<BodyPlan> plans) {
    public static final String EXTENSION = ".part";

    /** The stock parts, and those that are packed with the program. */
    public static final Parts PACKED = packed();

    public Parts with(Variant variant) {
        Catalogue more = catalogue.with(variant);
        return new Parts(
                more,
                BodyPlan.stock().stream().map(plan -> plan.withParts(more)).toList());
    }

    /** Returns the plan of the same name that knows these parts. */
    public BodyPlan plan(BodyPlan plan) {
        return plans.stream()
                .filter(each -> each.name().equals(plan.name()))
                .findFirst()
                .orElse(plan);
    }

    public Optional<Variant> variantOf(Part part) {
        return Optional.of(part)
                .filter(any -> catalogue.has(part.kind(), part.variant()))
                .map(any -> catalogue.variant(part.kind(), part.variant()));
    }

    private static Parts packed() {
        Parts parts = new Parts(Catalogue.stock(), BodyPlan.stock());
        try {
            for (String name : Packed.names(Packed.program(), "Parts", EXTENSION)) {
                parts = parts.with(PartFile.read(Packed::open, "Parts/" + name + EXTENSION));
            }
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return parts;
    }
}
