/** The evolutionary synthesizers and classical baselines. Not API: use {@code Synthesizers.byId}. */
@NullMarked
package org.arraysynth.heuristics.internal;

import org.jspecify.annotations.NullMarked;
