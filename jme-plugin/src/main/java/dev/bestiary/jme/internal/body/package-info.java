/**
 * Joins mesh, maps and blueprint into the part of a node that regeneration replaces, that clones share and that a j3o
 * file keeps.
 */
@NullMarked
package dev.bestiary.jme.internal.body;

import org.jspecify.annotations.NullMarked;
