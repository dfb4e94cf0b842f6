/** Internal. Designs as files for spreadsheets, scripts and full-wave solvers. */
@NullMarked
package org.arraysynth.comparison.export;

import org.jspecify.annotations.NullMarked;
