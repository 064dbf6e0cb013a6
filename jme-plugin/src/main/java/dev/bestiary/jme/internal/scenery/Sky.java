package dev.bestiary.jme.internal.scenery;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import dev.bestiary.Bitmap;
import dev.bestiary.habitat.Habitat;
import java.util.Arrays;

/** A gradient that fills the view, in the colours of the country under the camera. */
final class Sky {
    private static final int ROWS = 48;
    private static final int OPAQUE = 0xFF000000;
    /** It is this many times as large as the view, so that no edge shows. */
    private static final float SPARE = 1.02f;

    private final Habitat habitat;
    private final Tile tile;
    private final float z;
    private final int[] colors = new int[ROWS];

    Sky(Habitat habitat, float z, Node parent, AssetManager assets) {
        this.habitat = habitat;
        this.z = z;
        tile = new Tile(assets, false, Texture.MagFilter.Bilinear);
        parent.attachChild(tile.geometry());
    }

    void update(CameraView view) {
        float height = 2 * SPARE * view.halfHeight();
        float width = 2 * SPARE * view.halfWidth();
        int before = Arrays.hashCode(colors);
        Arrays.setAll(
                colors,
                row -> OPAQUE
                        | habitat.sky(view.habitatX(), view.y() + height * (0.5 - (row + 0.5) / ROWS))
                                .rgb());
        if (Arrays.hashCode(colors) != before) {
            tile.show(Bitmap.of(1, ROWS, colors), 0, 0);
        }
        tile.geometry().setLocalScale(width, height / ROWS, 1);
        tile.geometry().setLocalTranslation(view.x() - width / 2, view.y() - height / 2, z);
    }

    void dispose() {
        tile.dispose();
    }
}
