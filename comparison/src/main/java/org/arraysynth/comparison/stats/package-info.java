/** Statistics over stored runs. docs/statistics.md gives the methods. Not API. */
@NullMarked
package org.arraysynth.comparison.stats;

import org.jspecify.annotations.NullMarked;
