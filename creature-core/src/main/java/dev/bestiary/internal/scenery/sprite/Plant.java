package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.Bitmap;
import dev.bestiary.color.Ramp;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.scenery.sprite.SpriteFigure.Paint;
import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import dev.bestiary.lsystem.LSystem;
import dev.bestiary.lsystem.Twig;
import java.util.BitSet;
import java.util.List;

/**
 * Whatever an L-system grows, stood upright: kelp, coral, reeds and grass. It is lighter toward its top.
 *
 * @param radius of its first twig, as a share of its height, 0.002 to 0.3
 * @param blade how many times as thick as its twig the end of each branch swells, 0 to 8. At 0 it comes to a point
 * @param aspect its natural width as a share of its height, 0.05 to 8
 */
public record Plant(
        Ramp ramp, LSystem system, int generations, double radius, double blade, double aspect, PostProcess finish)
        implements Generator {
    private static final int MOST_TWIGS = 4096;

    /** The shade at its foot, and how many shades lighter its top is. */
    private static final double FOOT_SHADE = 0.9;

    private static final double LIGHTENING = 2.2;

    /** Where along its last twig a blade is widest, and how thick a twig without one is there. */
    private static final double WIDEST = 0.55;

    private static final double BARE = 0.7;

    /** A blade that swells more than this is a leaf, and comes to a point. Any less is a knob. */
    private static final double KNOB = 1.5;

    public Plant {
        Numbers.require("generations", generations, 0, Limits.GENERATIONS);
        Numbers.require("the plant's radius", radius, 0.002, 0.3);
        Numbers.require("blade", blade, 0, 8);
        Numbers.require("aspect", aspect, 0.05, 8);
    }

    @Override
    public Bitmap draw(int width, int height, long seed) {
        List<Twig> twigs = system.grow(generations, seed);
        Numbers.require("the number of a plant's twigs", twigs.size(), 0, MOST_TWIGS);
        double tall = twigs.stream().mapToDouble(twig -> twig.end().x()).reduce(1e-9, Math::max);
        BitSet continued = new BitSet();
        twigs.stream().filter(twig -> twig.parent() >= 0).forEach(twig -> continued.set(twig.parent()));
        SpriteFigure figure = new SpriteFigure();
        Paint paint = Paint.of(ramp, true);
        SpriteFigure.Shader shader =
                (x, y, lit) -> Numbers.clamp((int) (FOOT_SHADE + LIGHTENING * y + (lit > 0 ? 1 : 0)), 0, 4);
        for (int i = 0; i < twigs.size(); i++) {
            Twig twig = twigs.get(i);
            Vec2 from = twig.start().left().times(1 / tall);
            Vec2 to = twig.end().left().times(1 / tall);
            double start = radius * twig.startThickness();
            if (continued.get(i)) {
                figure.stroke(from, start, to, radius * twig.endThickness(), paint, shader);
            } else {
                Vec2 middle = from.toward(to, WIDEST);
                double swollen = start * (blade == 0 ? BARE : blade);
                figure.stroke(from, start, middle, swollen, paint, shader);
                figure.stroke(middle, swollen, to, blade == 0 || blade > KNOB ? 0 : swollen, paint, shader);
            }
        }
        return figure.draw(width, height, finish, new Dice(seed, "plant"));
    }
}
