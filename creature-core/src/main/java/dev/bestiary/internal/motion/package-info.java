/**
 * The workings of motion. Not API.
 */
@NullMarked
package dev.bestiary.internal.motion;

import org.jspecify.annotations.NullMarked;
