/**
 * The classic plan: the creature of Janno's thesis, with its three rules kept. Not API.
 */
@NullMarked
package dev.bestiary.internal.pipeline.anatomy.classic;

import org.jspecify.annotations.NullMarked;
