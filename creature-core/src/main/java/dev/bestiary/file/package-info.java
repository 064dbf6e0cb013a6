/**
 * Creatures and skins as files: text that people type goes in and a blueprint comes out, and the other way round. Start
 * at {@link dev.bestiary.file.CreatureFile}.
 *
 * <p>Each part of the format is one class that both reads and writes it. What an omitted key means is part of the
 * format, so those classes state their own defaults and never borrow the library's, which may change.
 */
@NullMarked
package dev.bestiary.file;

import org.jspecify.annotations.NullMarked;
