/**
 * Arithmetic, random numbers and growable primitive arrays that several stages share. Not API.
 */
@NullMarked
package dev.bestiary.internal.util;

import org.jspecify.annotations.NullMarked;
