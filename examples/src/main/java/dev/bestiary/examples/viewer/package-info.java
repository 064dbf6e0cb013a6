/**
 * A creature viewer in ordinary Lemur, to copy from. Start at {@link dev.bestiary.examples.viewer.Viewer}. It needs the
 * plugin and Lemur, but not Groovy.
 */
@NullMarked
package dev.bestiary.examples.viewer;

import org.jspecify.annotations.NullMarked;
