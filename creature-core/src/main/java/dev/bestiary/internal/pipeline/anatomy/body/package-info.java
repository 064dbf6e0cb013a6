/**
 * The trunk of a side-view creature, after Christo: three base profiles are blended and warped by a lattice, the neck and
 * the tail are bent, and joints are spaced by length. Crests and coverings are laid along it. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.body;

import org.jspecify.annotations.NullMarked;
