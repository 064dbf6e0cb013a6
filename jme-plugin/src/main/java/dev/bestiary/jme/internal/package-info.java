/**
 * What the plugin's packages share. Not API.
 */
@NullMarked
package dev.bestiary.jme.internal;

import org.jspecify.annotations.NullMarked;
