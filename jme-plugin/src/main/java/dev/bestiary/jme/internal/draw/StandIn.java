package dev.bestiary.jme.internal.draw;

import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.util.SafeArrayList;
import java.util.function.BooleanSupplier;

/**
 * Holds a place in a render queue, and runs some passes when its turn comes. When a material or a technique is forced
 * on the queue, as by a filter that wants normals, it is a plain mesh in the original's material instead.
 */
final class StandIn extends Proxy {
    private final BooleanSupplier forced;
    private final BoundingSphere sortPoint = new BoundingSphere(0, new Vector3f());
    private final Vector3f sight = new Vector3f();

    StandIn(Geometry original, Mesh whenForced, MaterialDef any, BooleanSupplier forced, Runnable passes) {
        super(original);
        this.forced = forced;
        setMesh(whenForced);
        setMaterial(new Material(any) {
            @Override
            public void render(Geometry geometry, LightList lights, RenderManager manager) {
                passes.run();
            }
        });
    }

    /**
     * jME sorts by the distance to the camera, which for flat things says little of what is in front. So this is sorted
     * as a point straight ahead of the camera, at the creature's depth.
     */
    void queue(ViewPort view, Bucket bucket) {
        Camera camera = view.getCamera();
        camera.getDirection(sight);
        float depth = sortPoint
                .getCenter()
                .set(original.getWorldBound().getCenter())
                .subtractLocal(camera.getLocation())
                .dot(sight);
        sortPoint.getCenter().set(sight).multLocal(depth).addLocal(camera.getLocation());
        view.getQueue().addToQueue(this, bucket);
    }

    @Override
    public BoundingVolume getWorldBound() {
        return forced.getAsBoolean() ? super.getWorldBound() : sortPoint;
    }

    @Override
    public Material getMaterial() {
        return forced.getAsBoolean() ? original.getMaterial() : super.getMaterial();
    }

    @Override
    public SafeArrayList<MatParamOverride> getWorldMatParamOverrides() {
        return original.getWorldMatParamOverrides();
    }
}
