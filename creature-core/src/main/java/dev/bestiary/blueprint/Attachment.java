package dev.bestiary.blueprint;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A part on a body. The bones, details and eyes that it is made of carry its name.
 *
 * @param name unique on the body, such as {@code ear} or {@code leg2}
 * @param place null for where such a part usually grows
 */
public record Attachment(String name, Part part, @Nullable Place place) {
    public Attachment {
        Checks.demand(!name.isBlank(), "a part on a body needs a name");
        Objects.requireNonNull(part, "part");
    }

    public Attachment withPart(Part part) {
        return new Attachment(name, part, place);
    }

    public Attachment withPlace(@Nullable Place place) {
        return new Attachment(name, part, place);
    }
}
