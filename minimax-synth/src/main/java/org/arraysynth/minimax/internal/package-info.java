/** Minimax refinement of side lobe peaks. Not API: use {@code Synthesizers.byId("minimax")}. */
@NullMarked
package org.arraysynth.minimax.internal;

import org.jspecify.annotations.NullMarked;
