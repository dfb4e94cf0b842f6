/** Internal. Tables, and the text formats that they are written in. */
@NullMarked
package org.arraysynth.comparison.table;

import org.jspecify.annotations.NullMarked;
