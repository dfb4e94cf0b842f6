/** Internal. Charts, drawn by Apache ECharts: in the browser for the report, and under Rhino for SVG files. */
@NullMarked
package org.arraysynth.comparison.chart;

import org.jspecify.annotations.NullMarked;
