/**
 * The command line. Arguments go in; files, a report and an exit status come out. Each command is one class, and the
 * options that commands share are mixins. Only the studio needs a display.
 */
@NullMarked
package dev.bestiary.app.cli;

import org.jspecify.annotations.NullMarked;
