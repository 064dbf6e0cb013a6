/**
 * The runnable jar: arguments go in, and the studio or a command runs. Nothing here or below is API.
 */
@NullMarked
package dev.bestiary.app;

import org.jspecify.annotations.NullMarked;
