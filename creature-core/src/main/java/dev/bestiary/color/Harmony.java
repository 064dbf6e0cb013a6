package dev.bestiary.color;

import dev.bestiary.internal.util.Numbers;

/**
 * The colours that suit a base colour. A typed file that gives only its base relies on these, so they are part of the
 * format. Hues are OKLCH degrees.
 */
final class Harmony {
    // Where the hues meet, going round the circle.
    private static final double ORANGE_TO_YELLOW = 75;
    private static final double YELLOW_TO_GREEN = 115;
    private static final double GREEN_TO_BLUE = 205;
    private static final double BLUE_TO_VIOLET = 270;
    private static final double VIOLET_TO_RED = 335;

    /** How much darker and greyer a marking is, and how far its hue turns: further from a yellow. */
    private static final double MARKING_DARKER = 0.27;

    private static final double MARKING_GREYER = 0.01;
    private static final double MARKING_TURN = 22;
    private static final double YELLOW_MARKING_TURN = 38;

    /** A belly is cream with this share of the base, or else a tint that turns away from indigo. */
    private static final Color CREAM = Color.oklch(0.965, 0.06, 92);

    private static final double BASE_IN_CREAM = 0.13;
    private static final double TINT_LIGHTNESS = 0.94;
    private static final double TINT_CHROMA = 0.04;
    private static final double BLUE_TINT_TURN = -25;
    private static final double VIOLET_TINT_TURN = 30;

    private static final double ACCENT_LIGHTNESS = 0.78;
    private static final double ACCENT_CHROMA = 0.14;
    private static final double ACCENT_TURN = 150;

    private static final double INK_LIGHTNESS = 0.23;
    /** On a dark base the ink is darker still: this share of its lightness. */
    private static final double INK_SHARE = 0.45;
    /** On a white base it is lighter by this much, or the lines would outweigh the coat. */
    private static final double INK_ON_WHITE = 0.12;

    private static final double INK_CHROMA = 0.05;
    private static final double INK_TURN = -15;

    private Harmony() {}

    /** A dark yellow is mud, so darker colours turn toward red on one side of it and toward blue on the other. */
    static Color marking(Color base) {
        double hue = base.hue();
        double turn = -MARKING_TURN;
        if (hue > YELLOW_TO_GREEN && hue < BLUE_TO_VIOLET) {
            turn = MARKING_TURN;
        } else if (hue > ORANGE_TO_YELLOW && hue <= YELLOW_TO_GREEN) {
            turn = -YELLOW_MARKING_TURN;
        }
        return base.shifted(-MARKING_DARKER, -MARKING_GREYER, turn);
    }

    /** Cream suits warm colours and greens. Under a blue or a violet it would look grey, so they get a tint. */
    static Color belly(Color base) {
        double hue = base.hue();
        if (hue > GREEN_TO_BLUE && hue < VIOLET_TO_RED) {
            double turn = hue < BLUE_TO_VIOLET ? BLUE_TINT_TURN : VIOLET_TINT_TURN;
            return Color.oklch(TINT_LIGHTNESS, TINT_CHROMA, hue + turn);
        }
        return CREAM.toward(base, BASE_IN_CREAM);
    }

    static Color accent(Color base) {
        return Color.oklch(ACCENT_LIGHTNESS, ACCENT_CHROMA, base.hue() + ACCENT_TURN);
    }

    static Color ink(Color base) {
        return Color.oklch(
                Math.min(INK_LIGHTNESS, INK_SHARE * base.lightness())
                        + INK_ON_WHITE * Numbers.smoothstep(0.9, 0.95, base.lightness()),
                Math.min(INK_CHROMA, base.chroma()),
                base.hue() + INK_TURN);
    }
}
