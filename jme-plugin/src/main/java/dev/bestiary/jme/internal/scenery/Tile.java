package dev.bestiary.jme.internal.scenery;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import dev.bestiary.jme.internal.texture.Texels;
import java.nio.ByteBuffer;

/** A quad that shows one bitmap after another, a unit to a pixel, and reuses its buffers and its texture. */
final class Tile {
    /** The least alpha that is drawn where the edge is hard, and where it is soft. */
    private static final float HARD_EDGE = 0.5f;

    private static final float SOFT_EDGE = 0.01f;
    /** Buffers grow by whole blocks of bytes, so that they soon stop growing. */
    private static final int BLOCK = 1 << 17;

    private final Geometry geometry = new Geometry("tile", new Quad(1, 1));
    private final Image image =
            new Image(Image.Format.RGBA8, 1, 1, BufferUtils.createByteBuffer(Integer.BYTES), ColorSpace.sRGB);

    /** One that is not translucent is drawn among the opaque things, with a hard edge. */
    Tile(AssetManager assets, boolean translucent, Texture.MagFilter filter) {
        Texture texture = new Texture2D(image);
        texture.setMagFilter(filter);
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        Material material = new Material(assets, Materials.UNSHADED);
        material.setTexture("ColorMap", texture);
        material.setFloat("AlphaDiscardThreshold", translucent ? SOFT_EDGE : HARD_EDGE);
        if (translucent) {
            material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
            material.getAdditionalRenderState().setDepthWrite(false);
        }
        geometry.setMaterial(material);
        geometry.setQueueBucket(translucent ? Bucket.Transparent : Bucket.Opaque);
    }

    Geometry geometry() {
        return geometry;
    }

    /**
     * Shows a bitmap.
     *
     * @param below how many pixels further down its lowest row is stretched
     * @param overlap how many pixels it reaches over its right neighbour, so that rounding opens no crack
     */
    void show(Bitmap bitmap, float below, float overlap) {
        ByteBuffer bytes = image.getData(0);
        if (bytes.capacity() < Texels.bytes(bitmap)) {
            bytes = BufferUtils.createByteBuffer((Texels.bytes(bitmap) / BLOCK + 1) * BLOCK);
        }
        Texels.write(bitmap, bytes.clear().limit(Texels.bytes(bitmap)));
        image.setWidth(bitmap.width());
        image.setHeight(bitmap.height());
        image.setData(0, bytes);

        float right = bitmap.width() + overlap;
        float top = bitmap.height();
        float u = right / bitmap.width();
        float v = -below / top;
        Mesh mesh = geometry.getMesh();
        fill(mesh, VertexBuffer.Type.Position, 0, -below, 0, right, -below, 0, right, top, 0, 0, top, 0);
        fill(mesh, VertexBuffer.Type.TexCoord, 0, v, u, v, u, 1, 0, 1);
        geometry.updateModelBound();
    }

    /** Leaves the scene, and frees its OpenGL objects. */
    void dispose() {
        geometry.removeFromParent();
        image.dispose();
        geometry.getMesh().getBufferList().forEach(VertexBuffer::dispose);
    }

    private static void fill(Mesh mesh, VertexBuffer.Type type, float... values) {
        mesh.getFloatBuffer(type).clear().put(values).flip();
        mesh.getBuffer(type).setUpdateNeeded();
    }
}
