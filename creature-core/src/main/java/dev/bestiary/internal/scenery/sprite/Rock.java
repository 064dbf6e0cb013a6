package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.color.Ramp;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.LineNoise;
import dev.bestiary.internal.scenery.sprite.SpriteFigure.Paint;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Anything broad and bulbous: rocks, bushes and clouds. Its outline is a fan of points from the ground on one side to
 * the ground on the other, each moved in or out.
 *
 * @param points how many there are, 3 to 32
 * @param roughness how far they move, 0 to 0.6
 * @param faces how many patches of light lie within the outline, 0 to 32
 * @param puff 0 for stone, with straight edges and flat faces. Otherwise it is made of sprays alone, and this is the
 *     size of their dabs, up to 0.5: small for leaves, and large for a cloud
 */
public record Rock(Ramp ramp, int points, double roughness, int faces, double puff, PostProcess finish)
        implements Generator {
    private static final double WIDE = 1.55;
    private static final double CLOUD_WIDE = 2.8;
    private static final double SMALLEST_DAB = 0.03;

    /** Between these puffs it widens from a bush to a cloud. */
    private static final double BUSH_PUFF = 0.12;

    private static final double CLOUD_PUFF = 0.2;

    /** A face's shade, and how it rises toward the top and the left. */
    private static final double FACE_SHADE = 1.2;

    private static final double TOP_LIGHT = 2.3;
    private static final double LEFT_LIGHT = 1.7;

    /** Dark specks fall on a share of the cells of a grid, and the foot is dark up to a height. */
    private static final double SPECKS = 0.05;

    private static final int SPECK_ROWS = 22;
    private static final int SPECK_COLUMNS = 14;
    private static final double DARK_FOOT = 0.07;

    /** How far out the faces and the puffs lie, as shares of the outline: those of its rim, and those within. */
    private static final double RIM_FACES = 0.85;

    private static final double INNER_FACES = 0.6;
    private static final double RIM_PUFFS = 0.72;
    private static final double INNER_PUFFS = 0.5;

    /** How far a point of the outline strays round it, as a share of their spacing. */
    private static final double UNEVEN = 0.3;

    /** The level stroke behind the puffs, which fills their gaps. */
    private static final Vec2 CORE_END = new Vec2(0.3, 0.1);

    private static final double CORE_RADIUS = 0.4;

    /** The radius of a puff, the share that it loses at the sides, and how far it is lifted off the ground. */
    private static final double SMALLEST_PUFF = 0.36;

    private static final double LARGEST_PUFF = 0.52;
    private static final double SIDE_SHRINK = 0.45;
    private static final double PUFF_LIFT = 0.12;

    /** Puffs above the line of this slope and height are a shade lighter. */
    private static final double SUN_SLANT = 0.4;

    private static final double SUNNY = 0.25;

    public Rock {
        Numbers.require("the number of points", points, 3, 32);
        Numbers.require("roughness", roughness, 0, 0.6);
        Numbers.require("the number of faces", faces, 0, 32);
        Numbers.require("puff", puff, 0, 0.5);
    }

    @Override
    public double aspect() {
        return Numbers.mix(WIDE, CLOUD_WIDE, Numbers.smoothstep(BUSH_PUFF, CLOUD_PUFF, puff));
    }

    @Override
    public Bitmap draw(int width, int height, long seed) {
        Dice dice = new Dice(seed, "rock");
        List<Vec2> outline = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            double turn = (i + (i == 0 || i == points - 1 ? 0 : dice.range(-UNEVEN, UNEVEN))) / (points - 1);
            outline.add(Vec2.polar(1 - roughness * dice.next(), Math.PI * turn));
        }
        SpriteFigure figure = new SpriteFigure();
        if (puff == 0) {
            stone(figure, outline, dice);
        } else {
            puffs(figure, outline, dice);
        }
        return figure.draw(width, height, finish, dice);
    }

    /** Each place takes the light of the nearest face, and a face is lit as a dome would be at its middle. */
    private void stone(SpriteFigure figure, List<Vec2> outline, Dice dice) {
        List<Vec2> middles = new ArrayList<>();
        for (int i = 1; i < outline.size(); i++) {
            middles.add(outline.get(i - 1).toward(outline.get(i), 0.5).times(RIM_FACES));
        }
        for (int i = 0; i < faces; i++) {
            middles.add(within(outline, dice).times(INNER_FACES));
        }
        long speckle = dice.nextLong();
        figure.stroke(Vec2.ZERO, 1, Vec2.ZERO, 1, Paint.of(ramp, true), (x, y, lit) -> {
            Vec2 place = new Vec2(x, y);
            if (!isInside(outline, place)) {
                return -1;
            }
            Vec2 face = middles.stream()
                    .min(Comparator.comparingDouble(place::distance))
                    .orElseThrow();
            double light = FACE_SHADE + TOP_LIGHT * face.y() - LEFT_LIGHT * face.x();
            boolean speck = LineNoise.chance(speckle + Numbers.floor(SPECK_ROWS * y), Numbers.floor(SPECK_COLUMNS * x))
                    < SPECKS;
            return Numbers.clamp((int) Math.round(light) - (speck || y < DARK_FOOT ? 1 : 0), 0, 4);
        });
    }

    private void puffs(SpriteFigure figure, List<Vec2> outline, Dice dice) {
        Paint paint = Paint.of(ramp, true);
        double stretch = aspect() / WIDE;
        double dab = Math.max(SMALLEST_DAB, puff);
        List<Vec2> centers = new ArrayList<>();
        outline.forEach(point -> centers.add(point.times(RIM_PUFFS)));
        for (int i = 0; i < faces; i++) {
            centers.add(within(outline, dice).times(INNER_PUFFS));
        }
        centers.sort(Comparator.comparingDouble(center -> -center.y()));
        Vec2 end = new Vec2(CORE_END.x() * stretch, CORE_END.y());
        figure.stroke(new Vec2(-end.x(), end.y()), CORE_RADIUS, end, CORE_RADIUS, paint, (x, y, lit) -> 1);
        for (Vec2 center : centers) {
            double radius = dice.range(SMALLEST_PUFF, LARGEST_PUFF) * (1 - SIDE_SHRINK * Math.abs(center.x()));
            figure.nextPart();
            int darkest = center.y() - SUN_SLANT * center.x() > SUNNY ? 2 : 1;
            figure.spray(new Vec2(stretch * center.x(), center.y() + PUFF_LIFT), radius, dab, 1, paint, darkest, dice);
        }
    }

    /** Returns a place on a line between two points of the outline. */
    private static Vec2 within(List<Vec2> outline, Dice dice) {
        return dice.pick(outline).toward(dice.pick(outline), dice.range(0.25, 0.75));
    }

    private static boolean isInside(List<Vec2> outline, Vec2 place) {
        for (int i = 1; i < outline.size(); i++) {
            Vec2 from = outline.get(i - 1);
            Vec2 to = outline.get(i);
            if (from.cross(place) >= 0 && place.cross(to) >= 0) {
                return to.minus(from).cross(place.minus(from)) >= 0;
            }
        }
        return false;
    }
}
