package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.ui.Text;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * How much a pose deforms a mesh's triangles.
 *
 * @param kinds what became of each triangle
 * @param worstStretch the greatest length of an edge, as a multiple of its length at rest
 * @param lostArea the share of the area at rest that is gone, below 0 if it has grown. A folded triangle counts against it
 */
record Strain(List<Kind> kinds, double worstStretch, double lostArea) {
    static final Strain NONE = new Strain(List.of(), 1, 0);

    /** An edge counts as stretched beyond this multiple of its length at rest. */
    static final double STRETCHED = 1.5;

    /** A triangle that is both folded and stretched counts as folded. */
    enum Kind {
        SOUND,
        STRETCHED,
        FOLDED;

        Inks ink() {
            return this == FOLDED ? Inks.PINK : this == STRETCHED ? Inks.ORANGE : Inks.GREY;
        }
    }

    static Strain of(Binding binding, float[] posed) {
        return of(binding.corners(), binding.rest(), posed);
    }

    /** Takes three corners a triangle, anticlockwise, and x, y, z for each vertex. */
    static Strain of(IntBuffer corners, float[] rest, float[] posed) {
        List<Kind> kinds = new ArrayList<>();
        double worst = 0;
        double whole = 0;
        double left = 0;
        for (int first = 0; first < corners.limit(); first += 3) {
            Triangle before = Triangle.of(corners, first, rest);
            Triangle after = Triangle.of(corners, first, posed);
            double stretch = after.stretchFrom(before);
            worst = Math.max(worst, stretch);
            whole += before.area();
            left += after.area();
            boolean folded = before.area() * after.area() < 0;
            kinds.add(folded ? Kind.FOLDED : stretch > STRETCHED ? Kind.STRETCHED : Kind.SOUND);
        }
        return new Strain(kinds, worst, 1 - left / whole);
    }

    int count(Kind kind) {
        return Collections.frequency(kinds, kind);
    }

    String lostPercent() {
        return Text.format("%.1f%%", Math.round(1000 * lostArea) / 10.0);
    }

    /** Visits the stretched triangles by their numbers, and then the folded ones. */
    void forEachFault(ObjIntConsumer<Kind> visitor) {
        for (Kind kind : List.of(Kind.STRETCHED, Kind.FOLDED)) {
            IntStream.range(0, kinds.size()).filter(i -> kinds.get(i) == kind).forEach(i -> visitor.accept(kind, i));
        }
    }
}
