package dev.bestiary.app.bench;

import dev.bestiary.Creature;
import dev.bestiary.Stages;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Bounds;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** Two plain pieces of work to hold the pipeline's times against, on whatever machine it runs. */
final class Baselines {
    /** Tinfour's tolerances follow this. It is below the edges of any stock creature. */
    private static final double POINT_SPACING = 1e-4;

    private Baselines() {}

    /** Times the Delaunay triangulation of each layer's vertices, with no outline and no reading of the result. */
    static double tinfourMillis(Creature creature) {
        FloatBuffer positions = creature.mesh().positions();
        double millis = 0;
        for (Stages.Run run : creature.stages().runs()) {
            List<Vertex> vertices = new ArrayList<>();
            for (int i = run.firstVertex(); i < run.firstVertex() + run.vertexCount(); i++) {
                vertices.add(new Vertex(positions.get(3 * i), positions.get(3 * i + 1), 0, i));
            }
            millis += Cost.of(() -> new IncrementalTin(POINT_SPACING).add(vertices, null))
                    .millis();
        }
        return millis;
    }

    static double plainLoopMillis(Creature creature) {
        List<Stages.Source> sources = creature.stages().sources();
        int side = creature.options().textureSize();
        float[] density = new float[side * side];
        return Cost.of(() -> plainLoop(sources, creature.mesh().bounds(), side, density))
                .millis();
    }

    /** Sums the density of every source at every texel, as the thesis does. A cone counts as the ball at its start. */
    static void plainLoop(List<Stages.Source> sources, Bounds box, int side, float[] density) {
        double[] xs =
                sources.stream().map(Stages.Source::from).mapToDouble(Knot::x).toArray();
        double[] ys =
                sources.stream().map(Stages.Source::from).mapToDouble(Knot::y).toArray();
        double[] radii = sources.stream()
                .map(Stages.Source::from)
                .mapToDouble(Knot::radius)
                .toArray();
        for (int row = 0; row < side; row++) {
            double y = box.minY() + (row + 0.5) * box.height() / side;
            for (int column = 0; column < side; column++) {
                double x = box.minX() + (column + 0.5) * box.width() / side;
                double sum = 0;
                for (int i = 0; i < xs.length; i++) {
                    double squared = (x - xs[i]) * (x - xs[i]) + (y - ys[i]) * (y - ys[i]);
                    sum += Math.exp(0.5 - 0.5 * squared / (radii[i] * radii[i]));
                }
                density[row * side + column] = (float) sum;
            }
        }
    }
}
