package dev.bestiary.app.studio.learn;

import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.BitmapTexture;
import dev.bestiary.geometry.Bounds;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Textured triangles whose vertices the lesson places itself, in one geometry whose buffers are reused. */
final class TexturedMesh {
    private static final float DISCARD_BELOW = 0.5f;
    private static final float[] SQUARE_UVS = {0, 0, 1, 0, 1, 1, 0, 1};
    private static final int[] SQUARE_CORNERS = {0, 1, 2, 0, 2, 3};

    private final Node scene;
    private final Geometry geometry = new Geometry("figure", new Mesh());
    private final BitmapTexture picture = new BitmapTexture();
    private FloatBuffer positions = BufferUtils.createFloatBuffer(0);
    private FloatBuffer uvs = BufferUtils.createFloatBuffer(0);
    private IntBuffer corners = BufferUtils.createIntBuffer(0);

    TexturedMesh(Workbench bench) {
        scene = bench.stage().extras();
        Material material = new Material(bench.application().getAssetManager(), Materials.UNSHADED);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        geometry.setMaterial(material);
        geometry.setCullHint(CullHint.Never);
    }

    /** Shows a creature in one of its maps, with x, y, z for each vertex. */
    void show(Creature creature, float[] points, Bitmap map) {
        SkinnedMesh mesh = creature.mesh();
        show(
                points,
                mesh.uvs(),
                mesh.triangles(),
                map,
                creature.options().style().isPixelArt());
    }

    /** Shows the whole of a map, texel by texel. */
    void show(Bounds box, Bitmap map) {
        float left = (float) box.minX();
        float right = (float) box.maxX();
        float bottom = (float) box.minY();
        float top = (float) box.maxY();
        float[] points = {left, bottom, 0, right, bottom, 0, right, top, 0, left, top, 0};
        show(points, FloatBuffer.wrap(SQUARE_UVS), IntBuffer.wrap(SQUARE_CORNERS), map, true);
    }

    /** A crisp figure has square texels, and holes where its map is clear. */
    void show(float[] points, FloatBuffer newUvs, IntBuffer newCorners, Bitmap map, boolean crisp) {
        positions = filled(positions, FloatBuffer.wrap(points));
        uvs = filled(uvs, newUvs);
        if (corners.capacity() < newCorners.remaining()) {
            corners = BufferUtils.createIntBuffer(2 * newCorners.remaining());
        }
        Mesh mesh = geometry.getMesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs);
        mesh.setBuffer(
                VertexBuffer.Type.Index, 3, corners.clear().put(newCorners).flip());
        mesh.updateCounts();
        Texture texture = picture.of(map);
        texture.setMagFilter(crisp ? Texture.MagFilter.Nearest : Texture.MagFilter.Bilinear);
        geometry.getMaterial().setTexture("ColorMap", texture);
        geometry.getMaterial().setFloat("AlphaDiscardThreshold", crisp ? DISCARD_BELOW : -1);
        scene.attachChild(geometry);
    }

    /** Leaves the scene, and frees its texture. */
    void hide() {
        geometry.removeFromParent();
        geometry.getMaterial().clearParam("ColorMap");
        picture.free();
    }

    private static FloatBuffer filled(FloatBuffer buffer, FloatBuffer values) {
        int count = values.remaining();
        return (buffer.capacity() < count ? BufferUtils.createFloatBuffer(2 * count) : buffer.clear())
                .put(values)
                .flip();
    }
}
