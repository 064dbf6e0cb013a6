package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a bone or a detail is painted. Where flesh blends, coats blend by their share of the density. Its values are
 * checked when it joins a {@link Blueprint}.
 *
 * @param color the colour at the start, or null for the palette's base
 * @param tipColor the colour at the end, or null for the same as at the start
 * @param pattern how much of the skin's pattern shows, 0 to 1: marks shrink away as it falls
 * @param belly how much of the pale underside shows, 0 to 1
 * @param textures the weights of up to four base textures, each 0 to 1; what they leave of 1 stays plain. Unless the
 *     options give others, they are scales, warts, cracks and fur
 * @param finish how the surface takes light. Flesh that blends takes the finish of its first bone
 */
public record Coat(
        @Nullable Color color,
        @Nullable Color tipColor,
        double pattern,
        double belly,
        List<Double> textures,
        Finish finish) {
    /** The base colour with the skin's pattern. */
    public static final Coat SKIN = new Coat(null, null, 1, 0, List.of(), Finish.MATTE);

    /** How a surface takes the light that is painted into the colour map. */
    public enum Finish {
        /** Shaded, without a highlight. */
        MATTE,
        /** With a highlight: shell, horn, wet skin. */
        GLOSSY,
        /** Without light or shadow: the white of an eye, a glow. */
        FLAT
    }

    public Coat {
        Objects.requireNonNull(finish, "finish");
        textures = List.copyOf(textures);
    }

    /** Returns a coat of one colour, without pattern. */
    public static Coat of(Color color) {
        return SKIN.withColor(color).withPattern(0);
    }

    public Coat withColor(@Nullable Color color) {
        return new Coat(color, tipColor, pattern, belly, textures, finish);
    }

    public Coat withTipColor(@Nullable Color tipColor) {
        return new Coat(color, tipColor, pattern, belly, textures, finish);
    }

    /** Returns a copy with a change made to each colour that it has of its own. */
    public Coat withColors(UnaryOperator<Color> change) {
        return withColor(color == null ? null : change.apply(color))
                .withTipColor(tipColor == null ? null : change.apply(tipColor));
    }

    public Coat withPattern(double pattern) {
        return new Coat(color, tipColor, pattern, belly, textures, finish);
    }

    public Coat withBelly(double belly) {
        return new Coat(color, tipColor, pattern, belly, textures, finish);
    }

    public Coat withTextures(List<Double> textures) {
        return new Coat(color, tipColor, pattern, belly, textures, finish);
    }

    public Coat withFinish(Finish finish) {
        return new Coat(color, tipColor, pattern, belly, textures, finish);
    }
}
