/**
 * A kind of country as plain data: its colours, the lie of its land, and what grows there. A file or a game's code
 * makes one, and a habitat turns a few of them into a world. A biome says only how much of what, never where.
 */
@NullMarked
package dev.bestiary.biome;

import org.jspecify.annotations.NullMarked;
