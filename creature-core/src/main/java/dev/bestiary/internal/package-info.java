/**
 * The workings behind the public classes. Not API.
 *
 * <ul>
 *   <li>{@code pipeline}: a genome or a blueprint in, a skinned and textured mesh out.
 *   <li>{@code motion}: time and intent in, a pose out.
 *   <li>{@code scenery}: a few measures in, pictures of trees, rocks and mountains out.
 *   <li>{@code io}: JSON and image files, and the review of what a file holds.
 *   <li>{@code util}: arithmetic and containers that those share.
 * </ul>
 */
@NullMarked
package dev.bestiary.internal;

import org.jspecify.annotations.NullMarked;
