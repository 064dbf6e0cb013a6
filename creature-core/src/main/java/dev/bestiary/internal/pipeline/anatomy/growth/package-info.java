/**
 * Puts parts on a trunk: on a new one, whose legs are laid out last so that they carry it, or on a finished
 * blueprint, whose landmarks are found from its roles. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.growth;

import org.jspecify.annotations.NullMarked;
