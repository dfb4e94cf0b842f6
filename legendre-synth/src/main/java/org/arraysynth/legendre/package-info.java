/**
 * Array synthesis with Legendre functions, after Sanchez-Gomez, Covarrubias and Panduro, Progress In Electromagnetics
 * Research M 7, 2009. Equation numbers are the paper's.
 */
@NullMarked
package org.arraysynth.legendre;

import org.jspecify.annotations.NullMarked;
