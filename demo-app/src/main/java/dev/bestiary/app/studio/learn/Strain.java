package dev.bestiary.app.studio.learn;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How much a pose deforms a mesh's triangles.
 *
 * @param kinds what became of each triangle
 * @param worstStretch the greatest length of an edge, as a multiple of its length at rest
 */
record Strain(List<Kind> kinds, double worstStretch) {
    /** An edge counts as stretched beyond this multiple of its length at rest. */
    static final double STRETCHED = 1.5;

    /** A triangle that is both folded and stretched counts as folded. */
    enum Kind {
        SOUND,
        STRETCHED,
        FOLDED
    }

    /** Takes three corners a triangle, and x, y, z for each vertex. */
    static Strain of(IntBuffer corners, float[] rest, float[] posed) {
        List<Kind> kinds = new ArrayList<>();
        double worst = 0;
        for (int first = 0; first < corners.limit(); first += 3) {
            Triangle before = Triangle.of(corners, first, rest);
            Triangle after = Triangle.of(corners, first, posed);
            double stretch = after.stretchFrom(before);
            worst = Math.max(worst, stretch);
            boolean folded = before.area() * after.area() < 0;
            kinds.add(folded ? Kind.FOLDED : stretch > STRETCHED ? Kind.STRETCHED : Kind.SOUND);
        }
        return new Strain(kinds, worst);
    }

    int count(Kind kind) {
        return Collections.frequency(kinds, kind);
    }
}
