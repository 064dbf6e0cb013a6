package dev.bestiary.app.studio.stage;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;

/** Flat, coloured shapes that are drawn afresh each frame, in one geometry whose buffers are reused. */
public final class ShapeBatch {
    private static final int DISC_SIDES = 24;

    private final Geometry geometry;
    private FloatBuffer positions = BufferUtils.createFloatBuffer(0);
    private FloatBuffer colors = BufferUtils.createFloatBuffer(0);

    /** In the translucent bucket it ignores depth, and so lies over everything else. */
    ShapeBatch(String name, Bucket bucket, AssetManager assets) {
        Material material = new Material(assets, Materials.UNSHADED);
        material.setBoolean("VertexColor", true);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        material.getAdditionalRenderState().setDepthTest(bucket != Bucket.Translucent);
        material.getAdditionalRenderState().setDepthWrite(bucket == Bucket.Opaque);
        geometry = new Geometry(name, new Mesh());
        geometry.setMaterial(material);
        geometry.setQueueBucket(bucket);
        geometry.setCullHint(CullHint.Always);
    }

    Geometry geometry() {
        return geometry;
    }

    /** Replaces what is shown with what a drawing adds. */
    void redraw(Runnable drawing) {
        positions.clear();
        colors.clear();
        drawing.run();
        geometry.setCullHint(positions.position() == 0 ? CullHint.Always : CullHint.Never);
        if (positions.position() > 0) {
            geometry.getMesh().setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
            geometry.getMesh().setBuffer(VertexBuffer.Type.Color, 4, colors.flip());
            geometry.getMesh().updateCounts();
        }
    }

    /** Adds one corner of a triangle. */
    public void corner(float x, float y, float z, ColorRGBA color) {
        positions = withRoom(positions, 3).put(x).put(y).put(z);
        colors = withRoom(colors, 4).put(color.r).put(color.g).put(color.b).put(color.a);
    }

    /** Adds a line whose half width runs from one value to another. */
    public void line(Vector3f from, Vector3f to, float fromRadius, float toRadius, ColorRGBA color) {
        Vector2f side = new Vector2f(from.y - to.y, to.x - from.x).normalizeLocal();
        for (int sign : new int[] {1, -1}) {
            corner(from.x + sign * side.x * fromRadius, from.y + sign * side.y * fromRadius, from.z, color);
            corner(to.x + sign * side.x * toRadius, to.y + sign * side.y * toRadius, to.z, color);
            Vector3f third = sign > 0 ? from : to;
            float radius = sign > 0 ? -fromRadius : toRadius;
            corner(third.x + side.x * radius, third.y + side.y * radius, third.z, color);
        }
    }

    public void disc(Vector3f center, float radius, ColorRGBA color) {
        ellipse(center, radius, radius, color);
    }

    void ellipse(Vector3f center, float radiusX, float radiusY, ColorRGBA color) {
        for (int side = 0; side < DISC_SIDES; side++) {
            corner(center.x, center.y, center.z, color);
            for (int end = side; end <= side + 1; end++) {
                float angle = FastMath.TWO_PI * end / DISC_SIDES;
                corner(
                        center.x + radiusX * FastMath.cos(angle),
                        center.y + radiusY * FastMath.sin(angle),
                        center.z,
                        color);
            }
        }
    }

    private static FloatBuffer withRoom(FloatBuffer buffer, int count) {
        return buffer.remaining() >= count
                ? buffer
                : BufferUtils.createFloatBuffer(2 * buffer.capacity() + count).put(buffer.flip());
    }
}
