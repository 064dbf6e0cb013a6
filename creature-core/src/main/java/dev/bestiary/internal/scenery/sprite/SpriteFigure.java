package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.color.Ramp;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.Pixels;
import dev.bestiary.internal.scenery.Shades;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sprite as strokes in units of its own, standing on the origin, before its size is known. It is then stretched to
 * fill any picture. Light comes from the upper left.
 */
final class SpriteFigure {
    /** No stroke is thinner than this many pixels from its middle, or twigs would break up. */
    private static final double THINNEST = 0.55;

    private static final double LIGHT_LEFT = 0.89;
    private static final double LIGHT_UP = 0.45;

    /** Each spray is smaller than the last, and further left and up, by these shares of the radius. */
    private static final int SPRAYS = 3;

    private static final double SPRAY_SHRINK = 0.27;
    private static final double SPRAY_LEFT = 0.13;
    private static final double SPRAY_UP = 0.2;

    /** The share of a dense spray's reach that is one solid disc, and its height as a share of its width. */
    private static final double SPRAY_CORE = 0.76;

    private static final double SPRAY_SQUASH = 0.88;

    /** A spray has this many dabs, and more for each dab that fits into its reach. */
    private static final int FEWEST_DABS = 7;

    private static final double DABS_PER_REACH = 4.2;

    /** Gives the shade, from 0 to 4, of a point of a stroke, or -1 to leave it clear. */
    @FunctionalInterface
    interface Shader {
        /** Takes the point, and how far it is toward the lit side of the stroke, from -1 to 1. */
        int shade(double x, double y, double lit);
    }

    /** A material. */
    record Paint(List<Integer> shades, int ink, boolean bearsFruit) {
        static Paint of(Ramp ramp, boolean bearsFruit) {
            return new Paint(Arrays.stream(Shades.of(ramp)).boxed().toList(), Shades.ink(ramp), bearsFruit);
        }
    }

    private record Stroke(
            Vec2 from, double fromRadius, Vec2 to, double toRadius, Paint paint, Shader shader, int part) {}

    private final List<Stroke> strokes = new ArrayList<>();
    private int part = 1;

    /** Starts a new part, such as a cluster of leaves. Snow settles on the top of each part. */
    void nextPart() {
        part++;
    }

    void stroke(Vec2 from, double fromRadius, Vec2 to, double toRadius, Paint paint, Shader shader) {
        strokes.add(new Stroke(from, fromRadius, to, toRadius, paint, shader, part));
    }

    void dab(Vec2 center, double radius, Paint paint, int shade) {
        stroke(center, radius, center, radius, paint, (x, y, lit) -> shade);
    }

    /**
     * Scatters dabs over a disc, three times: each spray is smaller and lighter than the last, and nearer the light.
     *
     * @param dab the radius of one dab
     * @param density 1 to cover the disc, and less to leave gaps
     */
    void spray(Vec2 center, double radius, double dab, double density, Paint paint, int darkest, Dice dice) {
        for (int pass = 0; pass < SPRAYS; pass++) {
            double reach = radius * (1 - SPRAY_SHRINK * pass) - 0.5 * dab;
            Vec2 middle = center.plus(-SPRAY_LEFT * pass * radius, SPRAY_UP * pass * radius);
            if (density >= 1) {
                dab(middle, SPRAY_CORE * reach, paint, darkest + pass);
            }
            int count = (int) Math.ceil(Math.min(1, density) * (FEWEST_DABS + DABS_PER_REACH * reach / dab));
            for (int i = 0; i < count; i++) {
                double out = density >= 1 ? dice.range(0.7, 1.08) : Math.sqrt(dice.next());
                Vec2 place = Vec2.polar(reach * out, 2 * Math.PI * (i + dice.next()) / count);
                dab(
                        middle.plus(place.x(), SPRAY_SQUASH * place.y()),
                        dab * dice.range(0.7, 1.15),
                        paint,
                        darkest + pass);
            }
        }
    }

    Bitmap draw(int width, int height, PostProcess finish, Dice dice) {
        Generator.requireSize(width, height);
        Bounds box = Bounds.around(0, 0, 1e-9);
        for (Stroke stroke : strokes) {
            box = box.union(Bounds.around(stroke.from.x(), stroke.from.y(), stroke.fromRadius))
                    .union(Bounds.around(stroke.to.x(), stroke.to.y(), stroke.toRadius));
        }
        // A pixel is left on three sides for the outline.
        double scaleX = Math.max(0.5, width / 2.0 - 1) / Math.max(-box.minX(), box.maxX());
        double scaleY = Math.max(1, height - 1) / box.maxY();
        Cel cel = new Cel(new Pixels(width, height));
        for (Stroke stroke : strokes) {
            rasterise(stroke, cel, width, height, scaleX, scaleY);
        }
        return cel.finished(finish, dice);
    }

    private static void rasterise(Stroke stroke, Cel cel, int width, int height, double scaleX, double scaleY) {
        double thinnest = THINNEST / Math.min(scaleX, scaleY);
        Bounds box = Bounds.around(stroke.from.x(), stroke.from.y(), stroke.fromRadius + thinnest)
                .union(Bounds.around(stroke.to.x(), stroke.to.y(), stroke.toRadius + thinnest));
        double alongX = stroke.to.x() - stroke.from.x();
        double alongY = stroke.to.y() - stroke.from.y();
        double square = Math.max(1e-18, alongX * alongX + alongY * alongY);
        double facing = Math.signum(LIGHT_UP * alongX + LIGHT_LEFT * alongY) / Math.sqrt(square);
        int right = Math.min(width - 1, (int) (width / 2.0 + box.maxX() * scaleX));
        int top = Math.min(height - 1, (int) (box.maxY() * scaleY));
        for (int row = Math.max(0, (int) (box.minY() * scaleY)); row <= top; row++) {
            for (int column = Math.max(0, (int) (width / 2.0 + box.minX() * scaleX)); column <= right; column++) {
                double x = (column + 0.5 - width / 2.0) / scaleX;
                double y = (row + 0.5) / scaleY;
                double t =
                        Numbers.clamp(((x - stroke.from.x()) * alongX + (y - stroke.from.y()) * alongY) / square, 0, 1);
                double dx = x - stroke.from.x() - t * alongX;
                double dy = y - stroke.from.y() - t * alongY;
                double radius = Math.max(thinnest, Numbers.mix(stroke.fromRadius, stroke.toRadius, t));
                // Only the way across the stroke counts for light, so a line of strokes shows no joints.
                double lit = (alongX * dy - alongY * dx) * facing / radius;
                int shade = dx * dx + dy * dy > radius * radius ? -1 : stroke.shader.shade(x, y, lit);
                if (shade >= 0) {
                    cel.put(column, row, stroke.paint, Math.min(Shades.COUNT - 1, shade), stroke.part);
                }
            }
        }
    }
}
