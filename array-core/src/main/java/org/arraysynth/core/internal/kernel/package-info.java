/** The tuned side lobe kernel that searches call. Not API. */
@NullMarked
package org.arraysynth.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
