/** The {@code legendre} synthesizer. Not API: use {@code Synthesizers.byId("legendre")}. */
@NullMarked
package org.arraysynth.legendre.internal;

import org.jspecify.annotations.NullMarked;
