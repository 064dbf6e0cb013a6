/**
 * Trunks and parts as they are seen from above. A body is drawn along +X with its left toward +Y, and each of a pair is the
 * mirror image of the other. The drawings are the {@code .part} files under {@code anatomy/above}. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.above;

import org.jspecify.annotations.NullMarked;
