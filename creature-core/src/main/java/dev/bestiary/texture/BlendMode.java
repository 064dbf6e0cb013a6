package dev.bestiary.texture;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;

/** The ways to lay one picture over another. */
enum BlendMode {
    NORMAL,
    DISSOLVE,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    HARD_LIGHT,
    SOFT_LIGHT,
    DODGE,
    BURN,
    DIVIDE,
    ADDITION,
    SUBTRACT,
    DIFFERENCE,
    DARKEN_ONLY,
    LIGHTEN_ONLY;

    static List<String> ids() {
        return Arrays.stream(values()).map(Settings::word).toList();
    }

    /** Blends where both pictures are present, and shows either one alone where the other is transparent. */
    static Raster render(TextureNode node, Raster base, Raster top) {
        BlendMode mode = values()[ids().indexOf(node.word("mode"))];
        float opacity = (float) node.number("opacity");
        Dice dice = new Dice(node.whole("seed"), "dissolve");
        int pixels = base.width() * base.height();
        float[][] planes = new float[Math.max(base.planeCount(), top.planeCount())][pixels];
        for (int i = 0; i < pixels; i++) {
            float cover = opacity * top.channel(Raster.ALPHA, i);
            if (mode == DISSOLVE) {
                cover = dice.chance(cover) ? 1 : 0;
            }
            float backing = base.channel(Raster.ALPHA, i);
            float alpha = Numbers.mix(backing, 1, cover);
            for (int plane = 0; plane < planes.length && alpha > 0; plane++) {
                float a = base.channel(plane, i);
                float b = top.channel(plane, i);
                planes[plane][i] = plane == Raster.ALPHA
                        ? alpha
                        : Numbers.mix(a, Numbers.mix(b, Numbers.unit(mode.apply(a, b)), backing), cover / alpha);
            }
        }
        return new Raster(base.width(), base.height(), planes);
    }

    /** Blends one channel: {@code a} is the base and {@code b} the top. */
    private float apply(float a, float b) {
        return switch (this) {
            case NORMAL, DISSOLVE -> b;
            case MULTIPLY -> a * b;
            case SCREEN -> 1 - (1 - a) * (1 - b);
            case OVERLAY -> a < 0.5f ? 2 * a * b : 1 - 2 * (1 - a) * (1 - b);
            case HARD_LIGHT -> OVERLAY.apply(b, a);
            case SOFT_LIGHT -> Numbers.mix(MULTIPLY.apply(a, b), SCREEN.apply(a, b), a);
            case DODGE -> DIVIDE.apply(a, 1 - b);
            case BURN -> 1 - DIVIDE.apply(1 - a, b);
            case DIVIDE -> a == 0 ? 0 : a >= b ? 1 : a / b;
            case ADDITION -> a + b;
            case SUBTRACT -> a - b;
            case DIFFERENCE -> Math.abs(a - b);
            case DARKEN_ONLY -> Math.min(a, b);
            case LIGHTEN_ONLY -> Math.max(a, b);
        };
    }
}
