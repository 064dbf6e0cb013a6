/**
 * JSON as people type it. Bytes go in, and values that know their line come out; every mistake is a {@link
 * dev.bestiary.internal.io.json.Mistake} that names its line and its cause. Nothing here knows what a creature is.
 */
@NullMarked
package dev.bestiary.internal.io.json;

import org.jspecify.annotations.NullMarked;
