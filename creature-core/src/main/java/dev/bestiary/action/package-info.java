/**
 * The words in which a game and a moving creature talk: the actions that it plays, the events that it reports, and
 * the medium that it is in. An animator takes and gives them, and so does the plugin's control.
 */
@NullMarked
package dev.bestiary.action;

import org.jspecify.annotations.NullMarked;
