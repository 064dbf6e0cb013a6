package dev.bestiary.app.sweep;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.options.Depth;
import dev.bestiary.options.Interior;
import dev.bestiary.options.Options;
import dev.bestiary.options.Weighting;
import java.util.ArrayList;
import java.util.List;

/** The settings and the test creature of Janno's thesis. */
public final class Thesis {
    public static final Options OPTIONS = Options.DEFAULT
            .withOutlineStep(0.05)
            .withInterior(Interior.GRID)
            .withWeighting(Weighting.DENSITY)
            .withDepth(Depth.HEIGHT)
            .withTextureSize(256);

    /** The thesis does not give its worm's measures. These are in the middle of its ranges for a spine. */
    private static final double SEGMENT_LENGTH = 0.75;

    private static final Shape FLESH = new Shape.Metaballs(0.25, 1.3);

    private Thesis() {}

    /** Returns a straight row of equal segments. */
    public static Blueprint worm(int segments) {
        List<Bone> bones = new ArrayList<>(List.of(Bone.root("b0")));
        for (int i = 1; i <= segments; i++) {
            bones.add(Bone.of("b" + i, "b" + (i - 1), 0, SEGMENT_LENGTH).withShape(FLESH));
        }
        return Blueprint.of("worm", bones);
    }
}
