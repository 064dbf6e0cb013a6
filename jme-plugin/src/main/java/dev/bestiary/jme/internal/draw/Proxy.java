package dev.bestiary.jme.internal.draw;

import com.jme3.bounding.BoundingVolume;
import com.jme3.light.LightList;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;

/** A geometry outside the scene that is drawn in another's place and under its lights. Its scale mirrors nothing. */
class Proxy extends Geometry {
    final Geometry original;

    Proxy(Geometry original) {
        super(original.getName());
        this.original = original;
    }

    @Override
    public Matrix4f getWorldMatrix() {
        return original.getWorldMatrix();
    }

    @Override
    public Vector3f getWorldTranslation() {
        return original.getWorldTranslation();
    }

    @Override
    public BoundingVolume getWorldBound() {
        return original.getWorldBound();
    }

    @Override
    public LightList getWorldLightList() {
        return original.getWorldLightList();
    }
}
