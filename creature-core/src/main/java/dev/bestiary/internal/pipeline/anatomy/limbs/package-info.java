/**
 * Legs, feet, arms, wings, fins and tentacles. Each grows from a fleshless socket, in a layer of its own. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.limbs;

import org.jspecify.annotations.NullMarked;
