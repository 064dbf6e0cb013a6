package dev.bestiary.jme.internal.ground;

import com.jme3.scene.Spatial;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The ground along a roaming creature's path, tilted to the slope that it has across the screen. So the creature meets
 * the walls and ledges that lie ahead of it, and still looks as if it stood on what is drawn under it.
 */
public final class CrossGround implements PlaneGround {
    /** Slopes are measured this share of the creature's height to each side. */
    private static final double HALF_SPAN = 0.2;
    /** Anything steeper is an edge, and not a slope. */
    private static final double STEEPEST = 1.2;
    /** The share of a change of tilt that is taken up in each frame. */
    private static final double EASE = 0.25;

    private final PlaneGround ahead;
    private final PlaneGround across;
    /** The creature's X, which goes on during a frame. */
    private final DoubleSupplier here;

    private final double half;
    private double tilt;

    public CrossGround(PlaneGround ahead, PlaneGround across, DoubleSupplier here, double creatureHeight) {
        this.ahead = ahead;
        this.across = across;
        this.here = here;
        half = HALF_SPAN * creatureHeight;
    }

    @Override
    public void startFrame(boolean standing) {
        ahead.startFrame(standing);

        double wanted = 0;
        if (standing) {
            across.startFrame(true);
            wanted = slope(across) - slope(ahead);
        }
        tilt += EASE * (wanted - tilt);
    }

    @Override
    public @Nullable Spatial underfoot() {
        return ahead.underfoot();
    }

    @Override
    public double height(double x) {
        return ahead.height(x) + tilt * (x - here.getAsDouble());
    }

    private double slope(PlaneGround ground) {
        double x0 = here.getAsDouble();
        double slope = (ground.height(x0 + half) - ground.height(x0 - half)) / (2 * half);
        return Math.abs(slope) <= STEEPEST ? slope : 0;
    }
}
