package dev.bestiary.edit;

import dev.bestiary.color.Color;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.util.Dice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Edits in the order in which they are replayed. Immutable. */
public record Edits(List<Edit<?>> list) {
    public static final Edits NONE = new Edits(List.of());

    public Edits {
        list = List.copyOf(list);
    }

    public Edits without(int index) {
        List<Edit<?>> rest = new ArrayList<>(list);
        rest.remove(index);
        return new Edits(rest);
    }

    /**
     * Returns the edits of a child. It takes all that only one parent did. Where both changed the same limb, or both the
     * name or the same colour, the seed picks whose edits of that it takes.
     */
    public Edits cross(Edits other, long seed) {
        Set<String> shared = new HashSet<>(list.stream().map(Edits::subject).toList());
        shared.retainAll(other.list.stream().map(Edits::subject).toList());
        List<Edit<?>> child = new ArrayList<>();
        for (boolean first : List.of(true, false)) {
            for (Edit<?> edit : first ? list : other.list) {
                if (!shared.contains(subject(edit)) || new Dice(seed, subject(edit)).chance(0.5) == first) {
                    child.add(edit.verb().equals(Verb.BASE) ? 0 : child.size(), edit);
                }
            }
        }
        return new Edits(child);
    }

    /**
     * Returns the edits that should stay when somebody has set a gene on purpose, so that the later wish wins. An edited
     * base colour takes the new {@code hue}, {@code lightness} or {@code chroma}, and keeps its other two. {@code
     * accentTurn} and {@code skin} drop the edits that would hide them.
     */
    public Edits afterSetting(Genome genome, String gene) {
        List<Edit<?>> next = new ArrayList<>();
        for (Edit<?> edit : list) {
            if (edit.verb().equals(Verb.BASE)
                    && List.of("lightness", "chroma", "hue").contains(gene)) {
                Color old = (Color) edit.value();
                next.add(Verb.BASE.of(Color.oklch(
                        gene.equals("lightness") ? genome.get(gene) : old.lightness(),
                        gene.equals("chroma") ? genome.get(gene) : old.chroma(),
                        gene.equals("hue") ? genome.get(gene) : old.hue())));
            } else if (!(edit.verb().equals(Verb.ACCENT) && gene.equals("accentTurn"))
                    && !(edit.verb().equals(Verb.SKIN) && gene.equals("skin"))) {
                next.add(edit);
            }
        }
        return new Edits(next);
    }

    /** The names of a part's bones start with the part's own, as in {@code leg1_near_knee}. */
    private static String subject(Edit<?> edit) {
        String name = edit.target().name();
        return name.isEmpty() ? "the " + edit.verb() : name.replaceFirst("(?s)_.*", "");
    }
}
