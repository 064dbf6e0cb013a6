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

    /** The ways of getting about. Each says how a creature is drawn and where it starts; its bones decide the rest. */
    public enum Kind {
        /** Seen from above, with the head toward +Y. */
        CRAWL,
        /** Seen from the side, facing +X and standing on y = 0. With wings, it can fly too. */
        WALK,
        /** Seen from the side, facing +X and free to rise and fall. */
        FLY,
        /** The same, in water. */
        SWIM;

        /** Returns the view in which a creature of this kind is drawn. */
        public View view() {
            return this == CRAWL ? View.ABOVE : View.SIDE;
        }
    }

    public Movement {
        Objects.requireNonNull(kind, "kind");
        Numbers.require("speed", speed, 0.001, Limits.LENGTH);
    }

    /** Returns from where the creature is seen. */
    public View view() {
        return kind.view();
    }

    public Movement withKind(Kind kind) {
        return new Movement(kind, speed);
    }

    public Movement withSpeed(double speed) {
        return new Movement(kind, speed);
    }
}
