/** Where in a region a start gathers its elements. It is plain geometry, which the built-in starts share. */
@NullMarked
package org.arraysynth.core.internal.site;

import org.jspecify.annotations.NullMarked;
