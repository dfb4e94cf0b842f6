/** Shared by arraysynth's own modules. Not API: anything here may change in any release. */
@NullMarked
package org.arraysynth.core.internal;

import org.jspecify.annotations.NullMarked;
