package dev.bestiary.app.studio.world;

import dev.bestiary.blueprint.Movement;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.plan.BodyPlan;

/** Where a creature may be. Heights are those of its origin, for ground of some height and a body of some radius. */
enum Zone {
    LAND(BodyPlan.WALKER),
    AIR(BodyPlan.FLYER),
    WATER(BodyPlan.SWIMMER),
    /** A creature that is seen from above burrows through the cut face of the ground. */
    SOIL(BodyPlan.CRAWLER);

    /** A walker is at home in water no deeper than this. */
    private static final double WADING = 0.1;

    private static final double LOWEST_FLIGHT = 0.9;
    private static final double CEILING = 7;
    private static final double BEDROCK = -3.4;

    @SuppressWarnings("ImmutableEnumChecker") // The stock plans are immutable.
    final BodyPlan plan;

    Zone(BodyPlan plan) {
        this.plan = plan;
    }

    static Zone of(Movement.Kind kind) {
        return switch (kind) {
            case WALK -> LAND;
            case FLY -> AIR;
            case SWIM -> WATER;
            case CRAWL -> SOIL;
        };
    }

    double floor(double ground, double radius) {
        return switch (this) {
            case LAND -> ground;
            case AIR -> Math.max(ground, Habitat.WATER_LEVEL) + radius + LOWEST_FLIGHT;
            case WATER -> ground + radius;
            case SOIL -> BEDROCK + radius;
        };
    }

    /** It is below the floor where there is no room. */
    double ceiling(double ground, double radius) {
        return switch (this) {
            case LAND -> ground > Habitat.WATER_LEVEL - WADING ? ground : ground - 1;
            case AIR -> Math.max(CEILING - radius, floor(ground, radius));
            case WATER -> Habitat.WATER_LEVEL - radius;
            case SOIL -> ground - radius;
        };
    }

    boolean hasRoom(double ground, double radius) {
        return floor(ground, radius) <= ceiling(ground, radius);
    }
}
