package dev.bestiary.blueprint;

import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.Objects;

/**
 * How a creature gets about.
 *
 * @param speed its normal pace, 0.001 to 10,000 units a second
 */
public record Movement(Kind kind, double speed) {
    /** Crawling, at one unit a second. */
    public static final Movement DEFAULT = new Movement(Kind.CRAWL, 1);

    /** The ways of getting about. */
    public enum Kind {
        /** Seen from above, with the head toward +Y. */
        CRAWL,
        /** Seen from the side, facing +X and standing on y = 0. */
        WALK,
        /** Seen from the side, facing +X and free to rise and fall. */
        FLY,
        /** The same, in water. */
        SWIM
    }

    public Movement {
        Objects.requireNonNull(kind, "kind");
        Numbers.require("speed", speed, 0.001, Limits.LENGTH);
    }

    public Movement withKind(Kind kind) {
        return new Movement(kind, speed);
    }

    public Movement withSpeed(double speed) {
        return new Movement(kind, speed);
    }
}
