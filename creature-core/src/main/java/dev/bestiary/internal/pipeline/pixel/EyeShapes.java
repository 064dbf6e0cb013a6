package dev.bestiary.internal.pipeline.pixel;

import dev.bestiary.blueprint.Eye;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The pixels of an eye that looks right, as the letters of {@code eyes.txt}. A small eye is one of that file's drawings,
 * since no rule places so few pixels well. A larger one is made of circles.
 */
final class EyeShapes {
    static final int LARGEST_DRAWN = 6;

    /** A lid that covers this share of the eye shows in a small drawing, and one that slants so much frowns. */
    private static final double HEAVY_LID = 0.2;

    private static final double FROWN = -0.15;

    /** In an eye of fewer pixels a slit or a bar would be lost, so its pupil is round. */
    private static final int SMALLEST_NARROW = 10;

    // In radii of the ball.
    private static final double IRIS = 0.62;
    private static final double PUPIL = 0.42;
    private static final double SLIT = 0.18;
    private static final double GLINT = 0.17;
    private static final Vec2 GLINT_PLACE = new Vec2(0.2, 0.24);
    private static final double GLINT_ASIDE = 1.6;
    private static final double SHUT_SAG = 0.35;

    private static final Map<String, List<String[]>> DRAWINGS = read();

    private EyeShapes() {}

    /**
     * Returns the letter at a column and a row of an eye that is so many pixels across.
     *
     * @param look where the iris is, in radii from the middle
     */
    static char at(Eye eye, boolean shut, Vec2 look, int size, int column, int row) {
        if (size <= LARGEST_DRAWN) {
            return Objects.requireNonNull(DRAWINGS.get(kind(eye, shut)))
                    .get(row)[size - 1]
                    .charAt(column);
        }
        double pixel = 2.0 / size;
        Vec2 point = new Vec2((column + 0.5) * pixel - 1, 1 - (row + 0.5) * pixel);
        if (point.length() > 1) {
            return '.';
        } else if (shut) {
            double above = point.y() - SHUT_SAG * (point.x() * point.x() - 1);
            return above >= 0 && above < pixel ? '#' : '.';
        }
        double underLid = 1 - 2 * eye.lid() - point.rotated(-eye.tilt()).y();
        boolean rim = new Vec2(Math.abs(point.x()) + pixel, point.y()).length() > 1
                || new Vec2(point.x(), Math.abs(point.y()) + pixel).length() > 1;
        if (eye.lid() > 0 && underLid < pixel / 2) {
            return underLid < -pixel / 2 ? '.' : '#';
        }
        return rim ? '#' : ball(pupil(eye, size), point, look, pixel);
    }

    private static Eye.Pupil pupil(Eye eye, int size) {
        return isNarrow(eye.pupil()) && size < SMALLEST_NARROW ? Eye.Pupil.ROUND : eye.pupil();
    }

    private static boolean isNarrow(Eye.Pupil pupil) {
        return pupil == Eye.Pupil.SLIT || pupil == Eye.Pupil.BAR;
    }

    private static char ball(Eye.Pupil pupil, Vec2 point, Vec2 look, double pixel) {
        Vec2 inIris = point.minus(look);
        // A narrow pupil must stay whole, so its glint lies beside it.
        Vec2 glint = inIris.minus(GLINT_PLACE.times(isNarrow(pupil) ? GLINT_ASIDE : 1));
        if (glint.length() < GLINT || Math.max(Math.abs(glint.x()), Math.abs(glint.y())) <= pixel / 2) {
            return 'w';
        }
        char iris = inIris.length() > IRIS ? 'w' : inIris.y() > SLIT ? 'j' : 'i';
        return switch (pupil) {
            case BEAD -> point.y() < -PUPIL ? 'j' : '#';
            case COMPOUND -> point.x() + point.y() < -PUPIL ? 'j' : 'i';
            case ROUND -> inIris.length() < PUPIL ? '#' : iris;
            case SLIT -> Math.abs(inIris.x()) <= SLIT && iris != 'w' ? '#' : iris;
            case BAR -> Math.abs(inIris.y()) <= SLIT && Math.abs(inIris.x()) < PUPIL + SLIT ? '#' : iris;
        };
    }

    private static String kind(Eye eye, boolean shut) {
        if (shut) {
            return "shut";
        }
        return switch (eye.pupil()) {
            case BEAD -> "bead";
            case COMPOUND -> "compound";
            case ROUND, SLIT, BAR ->
                eye.lid() > 0 && eye.tilt() < FROWN ? "stern" : eye.lid() > HEAVY_LID ? "sleepy" : "open";
        };
    }

    private static Map<String, List<String[]>> read() {
        List<String> lines = Resources.text(EyeShapes.class, "eyes.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith(";"))
                .toList();
        Map<String, List<String[]>> drawings = new HashMap<>();
        for (int i = 0; i < lines.size(); i += LARGEST_DRAWN + 1) {
            drawings.put(
                    lines.get(i),
                    lines.subList(i + 1, i + 1 + LARGEST_DRAWN).stream()
                            .map(line -> line.split(" +", -1))
                            .toList());
        }
        return drawings;
    }
}
