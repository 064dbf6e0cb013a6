/**
 * Create mode: seeds, genes, a gallery, breeding and mutation.
 */
@NullMarked
package dev.bestiary.app.studio.create;

import org.jspecify.annotations.NullMarked;
