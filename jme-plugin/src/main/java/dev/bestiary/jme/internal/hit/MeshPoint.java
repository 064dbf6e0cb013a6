package dev.bestiary.jme.internal.hit;

import com.jme3.math.Vector3f;

/**
 * A place on a mesh.
 *
 * @param shares its barycentric coordinates, for the triangle's corners in the order that the mesh has them now
 */
record MeshPoint(int triangle, Vector3f shares) {}
