/**
 * A blueprint goes in, and its joints come out numbered, with poses of them. In the bind pose no joint is turned, so a
 * joint's inverse bind matrix is only a shift by minus its rest position.
 */
@NullMarked
package dev.bestiary.rig;

import org.jspecify.annotations.NullMarked;
