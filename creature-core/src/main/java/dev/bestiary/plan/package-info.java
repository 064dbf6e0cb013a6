/**
 * Body plans: a genome goes in, and a blueprint comes out.
 */
@NullMarked
package dev.bestiary.plan;

import org.jspecify.annotations.NullMarked;
