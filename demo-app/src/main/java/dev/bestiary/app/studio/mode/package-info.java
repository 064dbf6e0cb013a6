/**
 * What a mode of the studio is, and what all modes share.
 */
@NullMarked
package dev.bestiary.app.studio.mode;

import org.jspecify.annotations.NullMarked;
