package dev.bestiary.internal.pipeline.anatomy.drawing;

import dev.bestiary.color.Color;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import java.util.function.ToDoubleFunction;

/** A colour of a drawing, which may depend on the creature's own colours and on the part's measures. */
public sealed interface Paint {
    Color in(Coloring colors, ToDoubleFunction<String> measures);

    /** One of {@link Coloring#NAMES}. */
    record Named(String name) implements Paint {
        @Override
        public Color in(Coloring colors, ToDoubleFunction<String> measures) {
            return colors.named(name);
        }
    }

    record Fixed(Color color) implements Paint {
        @Override
        public Color in(Coloring colors, ToDoubleFunction<String> measures) {
            return color;
        }
    }

    /** A share of the way from one colour to another: the value of a measure, or if that is "" a fixed share. */
    record Mixed(Paint from, Paint to, String measure, double share) implements Paint {
        @Override
        public Color in(Coloring colors, ToDoubleFunction<String> measures) {
            double by = measure.isEmpty() ? share : measures.applyAsDouble(measure);
            return by == 0
                    ? from.in(colors, measures)
                    : from.in(colors, measures).toward(to.in(colors, measures), by);
        }
    }

    /** Another colour with amounts added in OKLCH. */
    record Shifted(Paint of, double lightness, double chroma, double hue) implements Paint {
        @Override
        public Color in(Coloring colors, ToDoubleFunction<String> measures) {
            return of.in(colors, measures).shifted(lightness, chroma, hue);
        }
    }
}
