package dev.bestiary.jme;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.tween.action.BlendableAction;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.MatParamTexture;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.Control;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Loads a model and plays it with the engine's classes alone, so that it can run where the plugin is missing. */
public final class StockGame implements BiFunction<String, Double, float[]> {
    final Spatial model;
    final Geometry skin;

    public StockGame(Path file) {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(file.getParent().toString(), FileLocator.class);
        model = assets.loadModel(file.getFileName().toString());
        List<Geometry> all = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                all.add(geometry);
            }
        });
        if (all.size() != 1
                || all.get(0).getMaterial().getParams().stream().noneMatch(MatParamTexture.class::isInstance)) {
            throw new AssertionError("a model is one textured geometry, but this is " + all);
        }
        skin = all.get(0);
    }

    /** Returns xyz for each vertex at a time in a clip. */
    @Override
    public float[] apply(String clip, Double time) {
        AnimComposer composer = control(AnimComposer.class);
        composer.setCurrentAction(clip);
        ((BlendableAction) composer.getCurrentAction()).setTransitionLength(0);
        composer.setTime(time);
        model.updateLogicalState(0);
        model.updateGeometricState();

        Matrix4f[] matrices = control(SkinningControl.class).getArmature().computeSkinningMatrices();
        Mesh mesh = skin.getMesh();
        FloatBuffer rest = mesh.getFloatBuffer(VertexBuffer.Type.BindPosePosition);
        FloatBuffer weights = mesh.getFloatBuffer(VertexBuffer.Type.BoneWeight);
        IndexBuffer joints = IndexBuffer.wrapIndexBuffer(
                mesh.getBuffer(VertexBuffer.Type.BoneIndex).getData());
        float[] positions = new float[rest.limit()];
        for (int vertex = 0; vertex < mesh.getVertexCount(); vertex++) {
            Vector3f point = new Vector3f(rest.get(3 * vertex), rest.get(3 * vertex + 1), rest.get(3 * vertex + 2));
            Vector3f sum = new Vector3f();
            for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
                sum.addLocal(matrices[joints.get(i)].mult(point).multLocal(weights.get(i)));
            }
            System.arraycopy(skin.localToWorld(sum, null).toArray(null), 0, positions, 3 * vertex, 3);
        }
        return positions;
    }

    <T extends Control> T control(Class<T> type) {
        List<T> found = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial.getControl(type) != null) {
                found.add(spatial.getControl(type));
            }
        });
        return found.get(0);
    }
}
