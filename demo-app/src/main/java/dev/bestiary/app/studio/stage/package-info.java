/**
 * The 3D view: the creature, its playback, the camera, and what is drawn over it.
 */
@NullMarked
package dev.bestiary.app.studio.stage;

import org.jspecify.annotations.NullMarked;
