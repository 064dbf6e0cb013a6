package dev.bestiary.internal.motion.body;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The game's ground. Where it has none, the ground is level with the creature's origin. */
public final class Terrain {
    private final Steering steering;
    private @Nullable DoubleUnaryOperator ground;

    Terrain(Steering steering) {
        this.steering = steering;
    }

    public void set(@Nullable DoubleUnaryOperator ground) {
        this.ground = ground;
    }

    public boolean isGiven() {
        return ground != null;
    }

    public double height(double x) {
        double height = ground == null ? Double.NaN : ground.applyAsDouble(x);
        return Double.isFinite(height) ? height : steering.y();
    }
}
