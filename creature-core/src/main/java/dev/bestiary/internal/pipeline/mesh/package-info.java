/**
 * Step 4, mesh: a layer's outline goes in, and triangles come out. Not API.
 *
 * <p>Points are placed inside the outline, and a constrained Delaunay triangulation joins them to it. The triangulation
 * adds no points of its own, so the quality of the triangles comes from where the points are put.
 */
@NullMarked
package dev.bestiary.internal.pipeline.mesh;

import org.jspecify.annotations.NullMarked;
