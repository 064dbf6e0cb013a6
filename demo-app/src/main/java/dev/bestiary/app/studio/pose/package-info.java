/**
 * Pose mode: turning joints by hand, and keying clips.
 */
@NullMarked
package dev.bestiary.app.studio.pose;

import org.jspecify.annotations.NullMarked;
