/** Results on disk. docs/results.md describes the format, which later releases must keep reading. Not API. */
@NullMarked
package org.arraysynth.comparison.store;

import org.jspecify.annotations.NullMarked;
