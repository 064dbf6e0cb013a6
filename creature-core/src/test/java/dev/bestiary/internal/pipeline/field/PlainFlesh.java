package dev.bestiary.internal.pipeline.field;

import dev.bestiary.options.Falloff;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Flesh at one point in its plain form: every source, in doubles, with the falloff's own formula. */
final class PlainFlesh {
    record Claim(Source source, double along, double share) {}

    final List<Claim> claims = new ArrayList<>();
    final double total;

    PlainFlesh(Flesh flesh, Falloff falloff, double x, double y) {
        for (Source source : flesh.sources()) {
            double along = source.nearest(x, y);
            double density = density(falloff, source.squaredRadii(x, y, along));
            double inReach = Math.max(0, Math.min(1, 1 - source.distance(x, y) / flesh.coneReach));
            double cone = source.bulk * (Math.pow(density, 4) + Flesh.FAINT) * inReach * inReach;
            claims.add(new Claim(source, along, source.isBall() ? density : cone));
        }
        total = claims.stream().mapToDouble(Claim::share).sum();
    }

    static double density(Falloff falloff, double squaredRadii) {
        if (squaredRadii >= 16) {
            return 0;
        }
        return switch (falloff) {
            case GAUSSIAN -> Math.exp(0.5 - 0.5 * squaredRadii);
            case QUARTIC -> Math.pow(Math.max(0, 6.25 - squaredRadii) / 5.25, 2);
            case INVERSE_SQUARE -> (16 / Math.max(squaredRadii, 0.25) - 1) / 15;
        };
    }

    double mean(ToDoubleFunction<Claim> value) {
        return claims.stream()
                        .mapToDouble(claim -> claim.share() * value.applyAsDouble(claim))
                        .sum()
                / total;
    }
}
