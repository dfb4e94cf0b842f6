/** A JUnit 5 contract for synthesizers. */
@NullMarked
package org.arraysynth.testkit;

import org.jspecify.annotations.NullMarked;
