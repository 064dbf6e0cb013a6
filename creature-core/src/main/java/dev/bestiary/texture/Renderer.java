package dev.bestiary.texture;

import java.util.List;

/** Hands each kind of node to the code that draws it. */
final class Renderer {
    private Renderer() {}

    static Raster render(TextureNode node, List<Raster> inputs, int size) {
        return switch (node.kind()) {
            case CONSTANT -> Fills.constant(node, size);
            case RANDOM -> Fills.random(node, size);
            case IMAGE -> Fills.image(node, size);
            case GRID -> Lines.grid(node, size);
            case STRIPES -> Lines.stripes(node, size);
            case DOTS, JITTER -> Dots.onLattice(node, size);
            case SCATTER -> Dots.scattered(node, size);
            case ROSETTES -> Dots.rosettes(node, size);
            case STROKES -> Strokes.render(node, size);
            case VORONOI -> new Voronoi(node).render(size);
            case SCALES -> new Scales(node).render(size);
            case PERLIN, SIMPLEX, FRACTAL_SUM, TURBULENCE, MARBLE -> new Fractal(node).render(size);
            case KERNEL -> Convolution.kernel(node, inputs.get(0));
            case BOX_BLUR -> Convolution.box(inputs.get(0), node.whole("radius"));
            case GAUSSIAN_BLUR -> Convolution.gaussian(inputs.get(0), node.number("sigma") * size);
            case MOTION_BLUR -> Convolution.motion(inputs.get(0), node.number("sigma") * size, node.number("angle"));
            case SHARPEN -> Convolution.edges(inputs.get(0), node.number("amount"), 1);
            case EDGE_DETECT -> Convolution.edges(inputs.get(0), node.number("amount"), 0);
            case EMBOSS -> Convolution.emboss(inputs.get(0), node.number("amount"));
            case COLOR_RAMP -> Mappings.colorRamp(node, inputs.get(0));
            case HEIGHT_TO_NORMAL -> Mappings.normals(inputs.get(0), node.number("depth"));
            case LEVELS -> Mappings.levels(node, inputs.get(0));
            case WARP -> Mappings.warp(inputs.get(0), inputs.get(1), inputs.get(2), node.number("amount"));
            case BLEND -> BlendMode.render(node, inputs.get(0), inputs.get(1));
        };
    }
}
