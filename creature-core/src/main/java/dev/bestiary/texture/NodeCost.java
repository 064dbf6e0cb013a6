package dev.bestiary.texture;

/** Estimates from above what a node costs, without rendering it. Filters are charged for four channels. */
final class NodeCost {
    /** Charged for each pixel of any node. It also bounds a render's memory, to 250 MB. */
    private static final int STORING = 64;

    /** The steps to evaluate a shape or an octave of noise at one point. */
    private static final int SHAPE = 16;

    /** The steps of one bilinear sample of four channels. */
    private static final int SAMPLE = 32;

    /** How far a stroke's stamp can reach from its middle, as a share of its length. */
    private static final double STROKE_REACH = 0.9;

    private NodeCost() {}

    static long of(TextureNode node, int size) {
        double perPixel =
                switch (node.kind()) {
                    case CONSTANT, RANDOM, GRID, STRIPES, COLOR_RAMP, HEIGHT_TO_NORMAL, LEVELS, BLEND -> 0;
                    case WARP -> SAMPLE;
                    case IMAGE -> {
                        Raster image = (Raster) node.get("image");
                        yield SAMPLE
                                * Math.ceil((double) image.width() / size)
                                * Math.ceil((double) image.height() / size);
                    }
                    case PERLIN, SIMPLEX -> SHAPE;
                    case FRACTAL_SUM, TURBULENCE, MARBLE -> SHAPE * node.number("octaves");
                    case VORONOI -> SHAPE * Voronoi.SIDE * Voronoi.SIDE;
                    case SCALES -> 2 * SHAPE * new Scales(node).depth;
                    case DOTS, JITTER -> stamps(1, 2 * node.number("radius"));
                    case SCATTER -> stamps(node.number("count"), 2 * node.number("radius"));
                    case ROSETTES -> 3 * stamps(node.number("count"), 2 * node.number("radius"));
                    case STROKES -> {
                        double reach = STROKE_REACH * node.number("length") + node.number("width");
                        yield stamps(node.number("columns") * node.number("rows") * node.number("tuft"), reach);
                    }
                    case KERNEL -> Raster.CHANNELS * node.list("weights").size();
                    case SHARPEN, EMBOSS, EDGE_DETECT -> Raster.CHANNELS * 9;
                    case BOX_BLUR -> Raster.CHANNELS * 2 * (2 * node.number("radius") + 1);
                    case GAUSSIAN_BLUR -> Raster.CHANNELS * 2 * taps(node, size);
                    case MOTION_BLUR -> SAMPLE * taps(node, size);
                };
        return (long) ((STORING + perPixel) * size * size);
    }

    /** Each stamp visits a box that reaches so far each way from its centre. */
    private static double stamps(double count, double reach) {
        return SHAPE * count * 4 * reach * reach;
    }

    private static int taps(TextureNode node, int size) {
        return 2 * Convolution.gaussianReach(node.number("sigma") * size) + 1;
    }
}
