/** Array problems and Legendre seeds for your own MOEA Framework and Jenetics code. */
@NullMarked
package org.arraysynth.heuristics;

import org.jspecify.annotations.NullMarked;
