package dev.bestiary.jme.internal.scenery;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import dev.bestiary.Bitmap;
import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * The chunks of one band that are near the camera. It reuses the tiles of the rest, so its memory depends only on
 * the width of the view.
 */
final class BandView {
    /** How many chunks are painted ahead on each side. One more is kept, so that turning back paints nothing. */
    private static final int AHEAD = 1;
    /** A band rises with the camera by this share of what its distance would give, and only so many units. */
    private static final float VERTICAL_PARALLAX = 0.35f;

    private static final float MOST_RISE = 2;
    /** How far a solid band is stretched downward, in its pixels. */
    private static final float SKIRT = 8000;

    /** How far an opaque chunk reaches over the next, in its pixels. */
    private static final float OVERLAP = 0.02f;
    /** Keeps the middles of the screen's pixels off the edges of the band's, where rounding could go either way. */
    private static final float BIAS = 0.13f;

    private final Habitat habitat;
    private final Band band;
    private final AssetManager assets;
    private final Node node;
    private final float z;
    private final Map<Long, Tile> shown = new HashMap<>();
    private final Map<Long, CompletableFuture<Bitmap>> coming = new HashMap<>();
    private final Deque<Tile> spare = new ArrayDeque<>();

    BandView(Habitat habitat, Band band, float z, Node parent, AssetManager assets) {
        this.habitat = habitat;
        this.band = band;
        this.z = z;
        this.assets = assets;
        node = new Node(band.name());
        node.setLocalScale(1f / habitat.pixelsPerUnit(), 1f / habitat.pixelsPerUnit(), 1);
        parent.attachChild(node);
    }

    boolean isBusy() {
        return !coming.isEmpty();
    }

    void update(CameraView view, Executor painter) {
        double leftEdge = band.parallax() * view.habitatX() - view.halfWidth();
        long first = chunkAt(leftEdge);
        long last = chunkAt(leftEdge + 2 * view.halfWidth());
        drop(first - AHEAD - 1, last + AHEAD + 1);
        for (long index = first; index <= last; index++) {
            fetch(index, painter);
        }
        for (int more = 1; more <= AHEAD; more++) {
            fetch(last + more, painter);
            fetch(first - more, painter);
        }

        // Offsets are worked out in doubles from the screen's edge, and land on whole pixels of the screen.
        // So each band has its own grid, which only moves as a whole, and nothing large is ever put in a float.
        double start = (double) first * habitat.chunkWidth() / habitat.pixelsPerUnit();
        double rise = Math.max(-MOST_RISE, Math.min(MOST_RISE, view.y() - habitat.eyeLevel()));
        double bottom = band.bottom() + VERTICAL_PARALLAX * (1 - band.parallax()) * rise;
        float screenBottom = view.y() - view.halfHeight();
        node.setLocalTranslation(
                view.x() - view.halfWidth() + (float) (start - snapped(leftEdge, view)),
                screenBottom + (float) snapped(bottom - screenBottom, view),
                z);
        shown.forEach((index, tile) ->
                tile.geometry().setLocalTranslation((index - first) * (float) habitat.chunkWidth(), 0, 0));
    }

    void dispose() {
        drop(1, 0);
        spare.forEach(Tile::dispose);
        spare.clear();
        node.removeFromParent();
    }

    private void fetch(long index, Executor painter) {
        if (shown.containsKey(index)) {
            return;
        }
        CompletableFuture<Bitmap> chunk = coming.computeIfAbsent(
                index, any -> CompletableFuture.supplyAsync(() -> habitat.chunk(band, index), painter));
        if (chunk.isDone()) {
            coming.remove(index);
            boolean translucent = band == Band.FOREGROUND;
            Tile tile = spare.isEmpty() ? new Tile(assets, translucent, Texture.MagFilter.Nearest) : spare.pop();
            tile.show(chunk.join(), band.isSolidBelow() ? SKIRT : 0, translucent ? 0 : OVERLAP);
            node.attachChild(tile.geometry());
            shown.put(index, tile);
        }
    }

    /** Lets go of all chunks outside a run. */
    private void drop(long first, long last) {
        shown.entrySet().removeIf(entry -> {
            boolean gone = entry.getKey() < first || entry.getKey() > last;
            if (gone) {
                entry.getValue().geometry().removeFromParent();
                spare.push(entry.getValue());
            }
            return gone;
        });
        coming.entrySet().removeIf(entry -> {
            boolean gone = entry.getKey() <= first || entry.getKey() >= last;
            if (gone) {
                entry.getValue().cancel(false);
            }
            return gone;
        });
    }

    private long chunkAt(double place) {
        return (long) Math.floor(place * habitat.pixelsPerUnit() / habitat.chunkWidth());
    }

    private static double snapped(double length, CameraView view) {
        return (Math.rint(length / view.pixel()) + BIAS) * view.pixel();
    }
}
