package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Eye;
import dev.bestiary.geometry.Vec2;
import java.util.Locale;

/** What a click on the body can add. */
enum Part {
    BONE("One bone: at the end of a chain it goes on, and elsewhere it branches"),
    LEG("A leg that reaches the ground, and walks"),
    ARM("An arm with a hand"),
    WING("A wing of skin on long fingers"),
    FIN("A fin with rays. On the outline of the body it is single"),
    HORN("A curved horn"),
    EYE("An eye that blinks and looks about"),
    EAR("A pointed ear"),
    TAIL("A tail that swings");

    /** Further out than this share of the flesh's radius, a fin seen from the side is on the back or the belly. */
    private static final double RIDGE = 0.6;
    /** Nearer than this share of the flesh's radius to a crawler's midline, a part has no twin. */
    private static final double MIDLINE = 0.2;

    private static final double EYE_SIZE = 0.36;

    final String meaning;

    Part(String meaning) {
        this.meaning = meaning;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Adds the part, and returns the name of the joint or the eye by which to drag it.
     *
     * @param paired whether a part that comes in pairs gets its twin
     */
    String grow(Clay clay, Site site, boolean paired) {
        String stem = clay.fresh(word());
        String host = site.host().name();
        if (this == BONE && Surgery.lengthens(clay, site)) {
            String name = Twins.sided(stem, host);
            if (paired) {
                Twins.of(clay, host).ifPresent(twin -> Surgery.lengthen(clay, twin, Twins.opposite(name)));
            }
            return Surgery.lengthen(clay, host, name);
        }
        boolean pair = comesInPairs(clay, site);
        String name = pair ? stem + "_" + side(clay, site) : stem;
        String handle =
                switch (this) {
                    case BONE -> Surgery.branch(clay, site, name) + "_1";
                    case EYE -> eye(clay, site, name);
                    case LEG -> Limbs.leg(clay, site, name);
                    case ARM -> Limbs.arm(clay, site, name);
                    case WING -> Limbs.wing(clay, site, name);
                    case TAIL -> Limbs.tail(clay, site, name);
                    case FIN -> Trimmings.fin(clay, site, name, pair);
                    case HORN -> Trimmings.horn(clay, site, name);
                    case EAR -> Trimmings.ear(clay, site, name);
                };
        if (paired && pair) {
            Twins.make(clay, name);
        }
        return handle;
    }

    private boolean comesInPairs(Clay clay, Site site) {
        if (clay.isCrawler()) {
            boolean limb = this == LEG || this == ARM || this == WING;
            return limb || Math.abs(site.point().x() - Twins.midline(clay)) > MIDLINE * site.radius();
        }
        return switch (this) {
            case BONE -> Twins.of(clay, site.host().name()).isPresent();
            case EYE, TAIL -> false;
            case FIN -> Piece.of(clay, site.host()).gap(site.point()) < (RIDGE - 1) * site.radius();
            case LEG, ARM, WING, HORN, EAR -> true;
        };
    }

    private static String side(Clay clay, Site site) {
        if (clay.isCrawler()) {
            return site.point().x() < Twins.midline(clay) ? "left" : "right";
        }
        return site.host().layer().depth() < 0 ? "far" : "near";
    }

    private static String eye(Clay clay, Site site, String name) {
        Vec2 offset = site.point().minus(clay.place(site.carrier()));
        Eye eye = Eye.of(name, site.carrier(), offset.x(), offset.y(), EYE_SIZE * site.radius());
        Eye like = clay.eyes.isEmpty() ? eye : clay.eyes.get(0);
        clay.eyes.add(eye.withIris(like.iris())
                .withPupil(like.pupil())
                .withGaze(clay.isCrawler() ? new Vec2(0, 1) : eye.gaze()));
        return name;
    }
}
