/**
 * L-systems: an axiom, rules and a seed go in, a tree of twigs comes out. Each generation rewrites every symbol of a word
 * at once, and a turtle then reads the word as drawing commands (Prusinkiewicz and Lindenmayer, <i>The Algorithmic Beauty
 * of Plants</i>).
 */
@NullMarked
package dev.bestiary.lsystem;

import org.jspecify.annotations.NullMarked;
