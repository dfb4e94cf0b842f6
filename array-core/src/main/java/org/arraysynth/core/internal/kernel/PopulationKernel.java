package org.arraysynth.core.internal.kernel;

import java.util.stream.Stream;

/** What an {@link AxisKernel} measures, with the same bits, for many layouts that are sampled together. Not thread-safe. */
public final class PopulationKernel {
    private final AxisKernel kernel;
    private final PopulationSampler sampler;
    private final Series[] layouts;

    /** Measures with a kernel that has a {@link #maxLayouts} above 1. */
    public PopulationKernel(AxisKernel kernel) {
        this.kernel = kernel;
        sampler = new PopulationSampler(kernel.series(), kernel.maxSamples());
        layouts = Stream.generate(() -> new Series(kernel.axis()))
                .limit(maxLayouts(kernel))
                .toArray(Series[]::new);
    }

    /** Returns the fewest layouts that are measured quicker together. */
    public static int minLayouts(AxisKernel kernel) {
        return PopulationSampler.minLayouts(kernel.series());
    }

    /** Returns the most layouts that {@link #sample} takes. It is 1 for a long pattern, which fills the lanes alone. */
    public static int maxLayouts(AxisKernel kernel) {
        return kernel.samplesInRegisters() ? PopulationSampler.maxLayouts(kernel.series()) : 1;
    }

    /** Samples the layouts at the points from index {@code from} to before {@code to}. */
    public void sample(double[][] points, int from, int to) {
        sampler.clear();
        for (int i = from; i < to; i++) {
            Series series = layouts[i - from];
            series.load(points[i]);
            kernel.addTo(sampler, series);
        }
        sampler.sum();
    }

    /** Loads a sampled layout into the kernel, counting from the first. */
    public void load(int layout) {
        kernel.load(layouts[layout], sampler, layout);
    }
}
