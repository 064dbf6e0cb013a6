package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a blueprint remembers of the parts that it was grown from, so that one can be picked, changed and grown again.
 *
 * @param parts each with a name of its own
 * @param accent the colour of fins, crests and wings that are grown on it, or null for the palette's accent
 * @param size the scale of those parts: 1 suits a body about 1.8 long, and 0 leaves it to the body's girth
 */
public record Anatomy(List<Attachment> parts, @Nullable Color accent, double size) {
    /** That of a blueprint which was written by hand. */
    public static final Anatomy NONE = new Anatomy(List.of(), null, 0);

    public Anatomy {
        parts = List.copyOf(parts);
        Numbers.require("size", size, 0, Limits.LENGTH);
        Set<String> names = new HashSet<>();
        for (Attachment part : parts) {
            Checks.demand(names.add(part.name()), "two parts are called \"" + part.name() + "\"");
        }
    }

    public Optional<Attachment> part(String name) {
        return parts.stream().filter(part -> part.name().equals(name)).findFirst();
    }

    public Anatomy withParts(List<Attachment> parts) {
        return new Anatomy(parts, accent, size);
    }

    public Anatomy withAccent(@Nullable Color accent) {
        return new Anatomy(parts, accent, size);
    }

    /** Leaves out the parts of which nothing is left. */
    Anatomy fitted(List<Bone> bones, List<Detail> details, List<Eye> eyes) {
        Set<String> left = new HashSet<>();
        bones.forEach(bone -> left.add(bone.part()));
        details.forEach(detail -> left.add(detail.part()));
        eyes.forEach(eye -> left.add(eye.part()));
        return withParts(
                parts.stream().filter(part -> left.contains(part.name())).toList());
    }
}
