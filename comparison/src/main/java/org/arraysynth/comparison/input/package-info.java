/** Reads users' files and numbers as people really save and type them. Not API. */
@NullMarked
package org.arraysynth.comparison.input;

import org.jspecify.annotations.NullMarked;
