package dev.bestiary.jme.internal.hit;

import com.jme3.math.Vector3f;

/** Where a ray or a shot enters a mesh, and how far it has come. The vectors are in world space. */
record RayEntry(MeshPoint spot, Vector3f point, Vector3f normal, float distance) {}
