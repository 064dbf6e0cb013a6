/**
 * The method of Janno, "Procedural Generation of 2D Creatures", written to be read. It uses jME and nothing of
 * Bestiary. It is slow, because it takes no short cuts. Read the files in this order:
 *
 * <ol>
 *   <li>{@code Skeleton}: random bones.
 *   <li>{@code Metaballs}: soft balls along the bones.
 *   <li>{@code MarchingSquares}: the outline round the balls.
 *   <li>{@code Delaunay}: triangles inside the outline.
 *   <li>{@code Weights}: which joints move each vertex.
 *   <li>{@code Texture}: the colours.
 *   <li>{@code Model}: jME's Mesh, Armature and SkinningControl.
 * </ol>
 *
 * <p>{@code PlainCreature} runs the steps, and shows the result.
 */
@NullMarked
package dev.bestiary.examples.plain;

import org.jspecify.annotations.NullMarked;
