package dev.bestiary.jme;

import com.jme3.anim.Joint;
import com.jme3.math.Vector3f;

/**
 * Where a ray met a posed creature.
 *
 * @param bone the name of the blueprint's bone whose flesh was hit, or of the eye
 * @param joint the joint with the most weight there: turn it to move what was hit. Flesh is moved by the joint at its
 *     start, so this is usually the joint of the bone's parent
 * @param point the place in world space, which the caller may keep and change
 * @param distance how far that is from the ray's origin, in world units
 */
public record Hit(String bone, Joint joint, Vector3f point, float distance) {}
