/** What weights the elements get, and the product of a feed with a geometry. */
@NullMarked
package org.arraysynth.core.internal.feed;

import org.jspecify.annotations.NullMarked;
