package dev.bestiary.internal.pipeline.anatomy.drawing;

import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.pipeline.anatomy.sketch.Coloring;
import dev.bestiary.internal.pipeline.anatomy.sketch.Pen;
import dev.bestiary.internal.pipeline.anatomy.sketch.Side;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What a {@code .part} file draws.
 *
 * @param scale the length of 1 in its pieces, in the host's units
 * @param sole how it stands, if it is a foot
 */
public record Drawing(double scale, List<Piece> pieces, Sole sole) {
    /**
     * In radii of the leg.
     *
     * @param height of the joint that carries the foot
     * @param heel how far ahead of the leg the sole starts, and {@code toe} where it ends
     */
    public record Sole(double height, double heel, double toe) {}

    /** Returns where it grows from, in the host's units. */
    public Vec2 root() {
        return pieces.get(pieces.size() - 1).at();
    }

    /** Draws the far side and then the near, each on its own host, at a multiple of the usual size. */
    public void draw(Function<Side, Pen> host, double size, Coloring colors, ToDoubleFunction<String> measures) {
        for (Side side : Side.values()) {
            for (Piece piece : pieces) {
                if (piece.liesOn(side)) {
                    piece.draw(host.apply(side), side, scale * size, measures.applyAsDouble("turn"), colors, measures);
                }
            }
        }
    }

    /** Returns the height of its highest solid corner, in the host's units and without any turn. */
    public double top(ToDoubleFunction<String> measures) {
        double top = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            for (Mark mark : piece.marks()) {
                List<Knot> knots = mark.points().at(measures);
                for (int i = 0; i < knots.size() && mark.type() == Mark.Type.SHEET; i++) {
                    top = mark.curves().get(i)
                            ? top
                            : Math.max(
                                    top, piece.at().y() + scale * knots.get(i).y());
                }
            }
        }
        return top;
    }
}
