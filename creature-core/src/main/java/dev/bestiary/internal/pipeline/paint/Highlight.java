package dev.bestiary.internal.pipeline.paint;

import dev.bestiary.internal.util.Argb;
import dev.bestiary.internal.util.Numbers;

/** The white streak on a glossy mass, where its normal mirrors the light toward the viewer. */
final class Highlight {
    // That normal, and how far from it the highlight reaches.
    private static final float NORMAL_X = 0.14f;
    private static final float NORMAL_Y = 0.56f;
    private static final float RADIUS = 0.17f;

    /** Along X, distances count this much. */
    private static final float SQUEEZE = 0.6f;
    /** The higher, the crisper the rim. */
    private static final float HARDNESS = 2.5f;

    private static final float STRENGTH = 0.34f;
    private static final int WHITE = 0xFFFFFF;

    // The bytes of normal Y outside which there is no highlight.
    private static final int LOWEST = GBuffer.signedByte(NORMAL_Y - RADIUS);
    private static final int HIGHEST = GBuffer.signedByte(NORMAL_Y + RADIUS);

    private Highlight() {}

    static void paint(int[] colors, int[] surfaces) {
        for (int texel = 0; texel < colors.length; texel++) {
            int y = PackedSurface.normalY(surfaces[texel]);
            if (y >= LOWEST && y <= HIGHEST) {
                float dx = (GBuffer.fromSignedByte(PackedSurface.normalX(surfaces[texel])) - NORMAL_X) * SQUEEZE;
                float dy = GBuffer.fromSignedByte(y) - NORMAL_Y;
                float inside = 1 - (dx * dx + dy * dy) * (1 / (RADIUS * RADIUS));
                int share = (int) (256 * STRENGTH * Numbers.unit(HARDNESS * inside));
                colors[texel] = Argb.mix(colors[texel], WHITE, share);
            }
        }
    }
}
