/**
 * What a body wears and holds: hair, hats, clothes, weapons and shields. All are drawings. Clothes are drawn on a straight
 * dummy, and warped onto the body's own trunk and limbs. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.worn;

import org.jspecify.annotations.NullMarked;
