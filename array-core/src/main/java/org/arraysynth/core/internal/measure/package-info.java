/** Converged measurement of finished designs, independent of the tuned kernel. Not API. */
@NullMarked
package org.arraysynth.core.internal.measure;

import org.jspecify.annotations.NullMarked;
