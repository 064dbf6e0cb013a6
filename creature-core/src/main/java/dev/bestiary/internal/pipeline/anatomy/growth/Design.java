package dev.bestiary.internal.pipeline.anatomy.growth;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Part;
import dev.bestiary.color.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body that has yet to be grown.
 *
 * @param accent null for the palette's
 */
public record Design(
        Part trunk,
        List<Attachment> parts,
        Look look,
        @Nullable Color accent) {
    public Design withParts(List<Attachment> others) {
        return new Design(trunk, List.copyOf(others), look, accent);
    }
}
