/**
 * The benchmarks: each times one part of the library through its public API, and fills a {@link
 * dev.bestiary.app.bench.Report}. Whatever is compared is timed by turns in one run, so that a busy machine weighs on
 * both alike.
 */
@NullMarked
package dev.bestiary.app.bench;

import org.jspecify.annotations.NullMarked;
