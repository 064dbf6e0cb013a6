/**
 * A kind of country as plain data: its colours, the lie of its land, and what grows there.
 */
@NullMarked
package dev.bestiary.biome;

import org.jspecify.annotations.NullMarked;
