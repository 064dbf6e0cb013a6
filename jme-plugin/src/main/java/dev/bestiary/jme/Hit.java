package dev.bestiary.jme;

import com.jme3.anim.Joint;
import com.jme3.math.Vector3f;
import dev.bestiary.jme.internal.hit.HitPoint;

/** Where something met a posed creature, at the moment of {@link CreatureNode#pick} or of a {@link HitShape} test. */
public final class Hit {
    private final HitPoint contact;

    Hit(HitPoint contact) {
        this.contact = contact;
    }

    /** Returns the name of the blueprint's bone whose flesh was hit, or of the eye. */
    public String bone() {
        return contact.bone();
    }

    /**
     * Returns the armature's joint with the most weight there: turn it to move what was hit. Flesh is moved by the
     * joint at its start, so this is usually the joint of the bone's parent.
     */
    public Joint joint() {
        return contact.joint();
    }

    /** Returns a new vector with the place, in world space. */
    public Vector3f point() {
        return contact.point().clone();
    }

    /** Returns how far the ray or the shot had come, or the place is from the circle's centre. For a creature it is 0. */
    public float distance() {
        return contact.distance();
    }

    @Override
    public String toString() {
        return bone() + " at " + contact.point();
    }
}
