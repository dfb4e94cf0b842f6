/** Internal. Studies of finished designs: steering, build errors, bandwidth and trade-off fronts. */
@NullMarked
package org.arraysynth.comparison.analysis;

import org.jspecify.annotations.NullMarked;
