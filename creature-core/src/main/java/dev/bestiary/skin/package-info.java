/**
 * Skins: a texture network goes in, and up to three grey tiles come out, which say where a creature's marking and accent
 * colours go and how its surface is raised. A skin has no colours of its own, so it suits any palette.
 */
@NullMarked
package dev.bestiary.skin;

import org.jspecify.annotations.NullMarked;
