/**
 * Creatures, skins and biomes as files: text that people type goes in and an immutable value comes out, and for the
 * first two the other way round. Any thread may read or write. Start at {@link dev.bestiary.file.CreatureFile}.
 *
 * <p>Each part of the format is one class that both reads and writes it. What an omitted key means is part of the
 * format, so those classes state their own defaults, and tests hold the few that they share with the library.
 */
@NullMarked
package dev.bestiary.file;

import org.jspecify.annotations.NullMarked;
