package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.color.Color;
import dev.bestiary.internal.util.Numbers;

/**
 * The last touches to a sprite.
 *
 * @param snow whether snow lies on whatever is open to the sky
 * @param fruits how many fruits, flowers or gems are dotted on it, 0 to 200
 * @param ink whether it has a dark outline, as an inked creature has
 * @param blur whether each pixel is averaged with its neighbours
 */
public record PostProcess(boolean snow, int fruits, Color fruit, boolean ink, boolean blur) {
    /** An outline, and nothing else. */
    public static final PostProcess INKED = new PostProcess(false, 0, new Color(0xE5483C), true, false);

    public PostProcess {
        Numbers.require("the number of fruits", fruits, 0, 200);
    }

    public PostProcess withSnow(boolean snow) {
        return new PostProcess(snow, fruits, fruit, ink, blur);
    }

    public PostProcess withFruit(int fruits, Color fruit) {
        return new PostProcess(snow, fruits, fruit, ink, blur);
    }

    public PostProcess withInk(boolean ink) {
        return new PostProcess(snow, fruits, fruit, ink, blur);
    }
}
