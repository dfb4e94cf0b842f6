/** Internal. Runs a comparison on Apache Spark, through the same runner as on one machine. */
@NullMarked
package org.arraysynth.cluster;

import org.jspecify.annotations.NullMarked;
