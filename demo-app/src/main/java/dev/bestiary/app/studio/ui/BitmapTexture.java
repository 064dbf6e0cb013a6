package dev.bestiary.app.studio.ui;

import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import dev.bestiary.Bitmap;
import org.jspecify.annotations.Nullable;

/** A texture whose image is replaced now and then. It frees each image that it lets go of. */
public final class BitmapTexture {
    private @Nullable Bitmap source;
    private @Nullable Texture2D texture;

    /** Returns a texture of a bitmap, which is uploaded only if it is not the last one. */
    public Texture of(Bitmap bitmap) {
        Texture2D current = texture;
        if (current == null || !bitmap.equals(source)) {
            free();
            current = new Texture2D(RgbaBuffers.of(bitmap));
            current.setMinFilter(Texture.MinFilter.Trilinear);
            texture = current;
            source = bitmap;
        }
        return current;
    }

    public void free() {
        if (texture != null) {
            texture.getImage().dispose();
        }
        texture = null;
        source = null;
    }
}
