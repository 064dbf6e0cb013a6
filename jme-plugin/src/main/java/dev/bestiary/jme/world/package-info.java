/**
 * A habitat in a jMonkeyEngine scene. {@link dev.bestiary.jme.world.HabitatState} shows its bands round the camera and
 * hosts creatures, and {@link dev.bestiary.jme.world.DepthLanes} keeps any crowd of creatures from interleaving.
 */
@NullMarked
package dev.bestiary.jme.world;

import org.jspecify.annotations.NullMarked;
