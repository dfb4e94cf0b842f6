/** Speed and memory, as ratios within one run. Start them with {@code benchmarks/run}. Not API. */
@NullMarked
package org.arraysynth.benchmarks;

import org.jspecify.annotations.NullMarked;
