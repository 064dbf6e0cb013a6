/**
 * Body plans: a genome goes in, and a blueprint comes out. A plan does nothing else, so meshes, motion, breeding and
 * files work for a game's own plan as they do for a stock one.
 */
@NullMarked
package dev.bestiary.plan;

import org.jspecify.annotations.NullMarked;
