/**
 * The studio's files: opening, saving, exporting, reloading and recovery. {@link dev.bestiary.app.studio.files.FileSession}
 * decides on the render thread, and everything that touches a disk or waits for a dialog runs on another.
 */
@NullMarked
package dev.bestiary.app.studio.files;

import org.jspecify.annotations.NullMarked;
