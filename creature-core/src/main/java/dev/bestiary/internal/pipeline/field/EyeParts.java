package dev.bestiary.internal.pipeline.field;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Detail.Placement;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Draws an eye as details on four tiers. The shut eye is painted on the head. Ball, iris and lid float in front of it,
 * so squashing the eye's joint uncovers it, and shifting the pupil's joint moves the iris under the lid.
 */
final class EyeParts {
    private static final int HEAD = 0;
    private static final int BALL = 1;
    private static final int IRIS = 2;
    private static final int LID = 3;
    private static final int LID_CORNERS = 12;
    private static final Color WHITE = Color.oklch(0.98, 0.008, 90);
    private static final Color DARK = Color.oklch(0.17, 0.02, 290);

    /** A detail, and how many tiers in front of its layer it lies. */
    record TieredDetail(int tier, Detail detail) {}

    private final Eye eye;
    private final Layer layer;
    private final List<TieredDetail> parts = new ArrayList<>();

    private EyeParts(Eye eye, Layer layer) {
        this.eye = eye;
        this.layer = layer;
    }

    static List<TieredDetail> of(Eye eye, Bone carrier, Palette palette) {
        EyeParts drawing = new EyeParts(eye, carrier.layer());
        drawing.shutEye(palette.ink());
        switch (eye.pupil()) {
            case BEAD -> drawing.bead();
            case COMPOUND -> drawing.compound();
            default -> drawing.whiteAndIris();
        }
        if (eye.lid() > 0) {
            drawing.lid(Objects.requireNonNullElse(carrier.coat().color(), palette.base()));
        }
        return drawing.parts;
    }

    private void shutEye(Color ink) {
        stroke(
                HEAD,
                eye.name(),
                Placement.PAINT,
                flat(ink),
                knot(-0.78, 0.05, 0.05),
                knot(0, -0.25, 0.11),
                knot(0.78, 0.05, 0.05));
    }

    private void whiteAndIris() {
        stroke(BALL, eye.name(), Placement.OVER, flat(WHITE), knot(0, 0, 1));
        Coat lidShadow = flat(Color.oklch(0.8, 0.04, 275));
        stroke(
                BALL,
                eye.name(),
                Placement.AIRBRUSH,
                lidShadow,
                knot(-0.75, 0.55, 0.3),
                knot(0, 0.85, 0.5),
                knot(0.75, 0.55, 0.3));
        double x = 0.2 * eye.gaze().x();
        double y = 0.2 * eye.gaze().y();
        String joint = eye.pupilName();
        stroke(IRIS, joint, Placement.OVER, flat(eye.iris().shifted(-0.14, 0, -8)), knot(x, y, 0.65));
        stroke(IRIS, joint, Placement.AIRBRUSH, flat(eye.iris().shifted(0.1, 0.01, 10)), knot(x, y - 0.3, 0.56));
        x += 0.05 * eye.gaze().x();
        switch (eye.pupil()) {
            case SLIT ->
                stroke(
                        IRIS,
                        joint,
                        Placement.PAINT,
                        flat(DARK),
                        knot(x, y + 0.5, 0.03),
                        knot(x, y, 0.19),
                        knot(x, y - 0.5, 0.03));
            case BAR -> stroke(IRIS, joint, Placement.PAINT, flat(DARK), knot(x - 0.2, y, 0.2), knot(x + 0.2, y, 0.2));
            default -> stroke(IRIS, joint, Placement.PAINT, flat(DARK), knot(x, y, 0.37));
        }
        stroke(IRIS, joint, Placement.PAINT, flat(Color.WHITE), knot(x + 0.16, y + 0.2, 0.15));
    }

    private void bead() {
        stroke(BALL, eye.name(), Placement.OVER, flat(DARK), knot(0, 0, 1));
        stroke(BALL, eye.name(), Placement.AIRBRUSH, flat(eye.iris().shifted(-0.15, 0, 0)), knot(-0.05, -0.5, 0.6));
        stroke(BALL, eye.name(), Placement.PAINT, flat(Color.WHITE), knot(0.28, 0.26, 0.27));
        stroke(BALL, eye.name(), Placement.PAINT, flat(WHITE), knot(-0.3, -0.3, 0.11));
    }

    private void compound() {
        stroke(BALL, eye.name(), Placement.OVER, Coat.of(eye.iris().shifted(-0.16, 0, 0)), knot(0, 0, 1));
        Coat facet = Coat.of(eye.iris());
        stroke(BALL, eye.name(), Placement.PAINT, facet, knot(0, 0, 0.2));
        for (int i = 0; i < 6; i++) {
            Vec2 place = Vec2.polar(0.48, i * Math.PI / 3);
            stroke(BALL, eye.name(), Placement.PAINT, facet, knot(place.x(), place.y(), 0.19));
        }
        stroke(BALL, eye.name(), Placement.PAINT, flat(Color.WHITE), knot(0.2, 0.48, 0.15), knot(0.46, 0.26, 0.11));
    }

    /** The lid is the cap of a circle, cut off by a gently arched edge. */
    private void lid(Color skin) {
        double edge = 1 - 2 * eye.lid();
        double half = StrictMath.acos(edge);
        List<Vec2> corners = new ArrayList<>();
        for (int i = 0; i <= LID_CORNERS; i++) {
            corners.add(Vec2.polar(1, Math.PI / 2 - half + 2 * half * i / LID_CORNERS));
        }
        for (int i = -2; i <= 2; i++) {
            corners.add(new Vec2(i / 3.0 * StrictMath.sin(half), edge + 0.2 * eye.lid() * (1 - i * i / 9.0)));
        }
        corners.replaceAll(corner -> corner.rotated(eye.tilt()).times(eye.radius()));
        Coat coat = flat(skin.shifted(-0.07, 0, -5));
        parts.add(new TieredDetail(LID, new Detail(eye.name(), layer, Placement.OVER, new Form.Sheet(corners), coat)));
    }

    private Knot knot(double x, double y, double radius) {
        return new Knot(x * eye.radius(), y * eye.radius(), radius * eye.radius());
    }

    private void stroke(int tier, String joint, Placement placement, Coat coat, Knot... knots) {
        parts.add(new TieredDetail(tier, new Detail(joint, layer, placement, new Form.Stroke(List.of(knots)), coat)));
    }

    private static Coat flat(Color color) {
        return Coat.of(color).withFinish(Coat.Finish.FLAT);
    }
}
