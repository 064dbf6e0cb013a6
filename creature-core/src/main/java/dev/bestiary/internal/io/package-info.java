/**
 * What the public {@code file} and {@code export} packages read and write with. Not API.
 *
 * <p>A file's bytes become values in {@code json}, a format makes a blueprint of those, and {@code review} finds what
 * its author is unlikely to have meant. Pixels become PNG and GIF files in {@code image}.
 */
@NullMarked
package dev.bestiary.internal.io;

import org.jspecify.annotations.NullMarked;
