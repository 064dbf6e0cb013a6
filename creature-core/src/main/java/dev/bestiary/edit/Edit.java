package dev.bestiary.edit;

import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.KeyedClip;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.color.Color;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.util.Finite;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One change that was made by hand. Immutable.
 *
 * <pre>{@code
 * Edit<?> longer = Verb.SET.of(Target.measure("horn", "length"), 2.0);
 * Edit<?> blue = Verb.BASE.of(new Color(0x5588DD));
 * }</pre>
 *
 * @param mirrored whether a change of bones or details is made to their twins too
 */
public record Edit<V>(Verb<V> verb, Target target, V value, boolean mirrored) {
    /** Where a layer lies, and how it meets the body. */
    public enum Layering {
        /** Behind the body, and darker. */
        FAR,
        /** The body's own layer, where flesh blends. */
        BODY,
        /** In front of the body, and melting into it at the root. */
        NEAR,
        /** In front of the body, with its whole outline. */
        FRONT;

        public static Layering of(Layer layer) {
            return layer.depth() == 0 ? BODY : layer.depth() < 0 ? FAR : layer.seamless() ? NEAR : FRONT;
        }
    }

    /** A creature's own clips, whole. A body takes the angles of those joints that it has. */
    public record Clips(List<KeyedClip> list) {
        public Clips {
            list = List.copyOf(list);
        }
    }

    /** A creature's painted weights, whole. */
    public record Weights(List<WeightDab> list) {
        public Weights {
            list = List.copyOf(list);
        }
    }

    /**
     * Some joints, which are to be as another body has them, with their flesh, details and eyes.
     *
     * @param body its anatomy's size is the unit of its lengths
     * @param joints those that the body lacks are taken away
     */
    public record Kept(Blueprint body, List<String> joints) {
        public Kept {
            joints = List.copyOf(joints);
        }
    }

    public Edit {
        if (!verb.targets().contains(target.kind())) {
            throw new IllegalArgumentException("the edit \"" + verb + "\" needs a "
                    + verb.targets().stream().map(JsonText::word).collect(Collectors.joining(" or a ")));
        }
        if (Objects.requireNonNull(value, "value") instanceof Double number) {
            Finite.require(verb.toString(), number);
        }
    }

    public Edit<V> withMirrored(boolean mirrored) {
        return new Edit<>(verb, target, value, mirrored);
    }

    /** Returns what it does in a few words, such as "move tail_3". */
    @Override
    public String toString() {
        if (value instanceof Attachment added) {
            return "add " + added.part().kind().word() + " (" + added.part().variant() + ")";
        } else if (value instanceof Weights) {
            return "painted weights";
        } else if (value instanceof Kept kept) {
            return "keep " + kept.joints().size() + " joints as they were saved";
        }
        boolean told = value instanceof Color || value instanceof String;
        String what = value instanceof Enum<?> word ? ": " + JsonText.word(word) : told ? ": " + value : "";
        return (verb + " " + target).strip() + what;
    }
}
