/**
 * The geometry of a moving skeleton, with no idea of what it is for: angles in and places out (forward kinematics), a
 * place in and angles out (inverse kinematics), and the spring that smooths them. Nothing here allocates once it is made.
 */
@NullMarked
package dev.bestiary.internal.motion.kinematics;

import org.jspecify.annotations.NullMarked;
