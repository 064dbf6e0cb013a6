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
    String grow(EditableBlueprint body, Site site, boolean paired) {
        String stem = body.fresh(word());
        String host = site.host().name();
        if (this == BONE && BoneEdits.lengthens(body, site)) {
            String name = Twins.sided(stem, host);
            if (paired) {
                Twins.of(body, host).ifPresent(twin -> BoneEdits.lengthen(body, twin, Twins.opposite(name)));
            }
            return BoneEdits.lengthen(body, host, name);
        }
        boolean pair = comesInPairs(body, site);
        String name = pair ? stem + "_" + side(body, site) : stem;
        String handle =
                switch (this) {
                    case BONE -> BoneEdits.branch(body, site, name) + "_1";
                    case EYE -> eye(body, site, name);
                    case LEG -> LimbTemplates.leg(body, site, name);
                    case ARM -> LimbTemplates.arm(body, site, name);
                    case WING -> LimbTemplates.wing(body, site, name);
                    case TAIL -> LimbTemplates.tail(body, site, name);
                    case FIN -> TrimTemplates.fin(body, site, name, pair);
                    case HORN -> TrimTemplates.horn(body, site, name);
                    case EAR -> TrimTemplates.ear(body, site, name);
                };
        if (paired && pair) {
            Twins.make(body, name);
        }
        return handle;
    }

    private boolean comesInPairs(EditableBlueprint body, Site site) {
        if (body.isCrawler()) {
            boolean limb = this == LEG || this == ARM || this == WING;
            return limb || Math.abs(site.point().x() - Twins.midline(body)) > MIDLINE * site.radius();
        }
        return switch (this) {
            case BONE -> Twins.of(body, site.host().name()).isPresent();
            case EYE, TAIL -> false;
            case FIN -> Hull.of(body, site.host()).gap(site.point()) < (RIDGE - 1) * site.radius();
            case LEG, ARM, WING, HORN, EAR -> true;
        };
    }

    private static String side(EditableBlueprint body, Site site) {
        if (body.isCrawler()) {
            return site.point().x() < Twins.midline(body) ? "left" : "right";
        }
        return site.host().layer().depth() < 0 ? "far" : "near";
    }

    private static String eye(EditableBlueprint body, Site site, String name) {
        Vec2 offset = site.point().minus(body.place(site.carrier()));
        Eye eye = Eye.of(name, site.carrier(), offset.x(), offset.y(), EYE_SIZE * site.radius());
        Eye like = body.eyes.isEmpty() ? eye : body.eyes.get(0);
        body.eyes.add(eye.withIris(like.iris())
                .withPupil(like.pupil())
                .withGaze(body.isCrawler() ? new Vec2(0, 1) : eye.gaze()));
        return name;
    }
}
