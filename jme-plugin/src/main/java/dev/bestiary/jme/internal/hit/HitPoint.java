package dev.bestiary.jme.internal.hit;

import com.jme3.anim.Joint;
import com.jme3.math.Vector3f;

/** Where something met a creature, in world space. */
public record HitPoint(String bone, Joint joint, Vector3f point, float distance) {}
