package dev.bestiary.blueprint;

import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;

/**
 * How a creature gets about.
 *
 * @param speed its normal pace, in units a second
 */
public record Movement(Kind kind, double speed) {
    /** Crawling, at one unit a second. */
    public static final Movement DEFAULT = new Movement(Kind.CRAWL, 1);

    /** The ways of getting about. */
    public enum Kind {
        /** Seen from above, with the head toward +Y. */
        CRAWL,
        /** Seen from the side, standing on y = 0. */
        WALK,
        FLY,
        SWIM
    }

    public Movement {
        Numbers.require("speed", speed, 0.001, Limits.LENGTH);
    }

    public Movement withKind(Kind kind) {
        return new Movement(kind, speed);
    }

    public Movement withSpeed(double speed) {
        return new Movement(kind, speed);
    }
}
