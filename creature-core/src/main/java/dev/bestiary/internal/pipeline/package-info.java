/**
 * The steps that make a creature, with one package for each. The constructor of {@code Creature} runs steps 2 to 7. Not
 * API.
 *
 * <ol>
 *   <li>{@code anatomy}: a genome in, a blueprint of bones out.
 *   <li>{@code field}: the blueprint in, each layer's distance to its skin out.
 *   <li>{@code outline}: a field in, closed contours out.
 *   <li>{@code mesh}: contours in, triangles out.
 *   <li>{@code weights}: the field and the triangles in, four joints for each vertex out.
 *   <li>{@code paint}: the field in, a colour map and a normal map out.
 *   <li>{@code depth}: the layers and their weights in, a z for each vertex out.
 * </ol>
 *
 * <p>After them, {@code pixel} draws a finished creature in one pose as pixel art.
 */
@NullMarked
package dev.bestiary.internal.pipeline;

import org.jspecify.annotations.NullMarked;
