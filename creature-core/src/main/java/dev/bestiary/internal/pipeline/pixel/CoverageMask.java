package dev.bestiary.internal.pipeline.pixel;

/**
 * Decides which pixels are the creature. Those that are half covered are, and so is the middle of whatever is too thin to
 * cover half of any: a leg keeps its colour, and a feeler becomes a bare line.
 */
final class CoverageMask {
    private static final byte HAIR = 1;
    private static final byte FLESH = 2;

    // The least width of a thin thing, in samples of a pixel's sixteen.
    private static final int THINNEST_FLESH = 10;
    private static final int THINNEST_HAIR = 3;

    private final Votes votes;
    private final int width;
    private final byte[] kinds;

    /** The outermost pixels are left empty, so that every pixel of the figure has eight neighbours. */
    CoverageMask(Votes votes) {
        this.votes = votes;
        width = votes.width;
        kinds = new byte[votes.covers.length];
        for (int y = 1; y < votes.height - 1; y++) {
            for (int at = y * width + 1; at < (y + 1) * width - 1; at++) {
                int thickness = isHalfCovered(at) ? Votes.FULL : Math.max(ridge(at, 1), ridge(at, width));
                kinds[at] = thickness >= THINNEST_FLESH ? FLESH : thickness >= THINNEST_HAIR ? HAIR : 0;
            }
        }
        smooth();
    }

    boolean isFlesh(int pixel) {
        return kinds[pixel] == FLESH;
    }

    /** Tells whether a pixel is part of a bare line, which gets no outline. */
    boolean isHair(int pixel) {
        return kinds[pixel] == HAIR;
    }

    private boolean isHalfCovered(int at) {
        return 2 * votes.covers[at] >= Votes.FULL;
    }

    /** Returns the width of what crosses a pixel, if the pixel has more of it than its two neighbours along a step. */
    private int ridge(int at, int step) {
        byte[] covers = votes.covers;
        boolean highest = covers[at] > covers[at - step] && covers[at] >= covers[at + step];
        return highest ? covers[at - step] + covers[at] + covers[at + step] : 0;
    }

    /** Takes off the single pixels that a curve leaves on a straight edge, and fills the dents. */
    private void smooth() {
        byte[] before = kinds.clone();
        int[] steps = {1, width, -1, -width};
        for (int at = width + 1; at < kinds.length - width - 1; at++) {
            for (int i = 0; i < steps.length && votes.covers[at] > 0; i++) {
                int in = steps[i];
                int along = steps[(i + 1) % steps.length];
                boolean onEdge = before[at + in] == FLESH
                        && before[at + in + along] == FLESH
                        && before[at + in - along] == FLESH
                        && before[at - in] == 0;
                if (onEdge && before[at + along] == before[at - along]) {
                    kinds[at] = before[at + along] == FLESH ? FLESH : 0;
                }
            }
        }
    }
}
