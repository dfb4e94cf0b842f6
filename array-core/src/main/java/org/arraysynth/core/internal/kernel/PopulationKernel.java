package org.arraysynth.core.internal.kernel;

import java.util.stream.Stream;
import org.arraysynth.core.internal.geometry.Terms;

/** What an {@link AxisKernel} measures, with the same bits, for many layouts that are sampled together. Not thread-safe. */
public final class PopulationKernel {
    private final AxisKernel kernel;
    private final PopulationSampler sampler;
    private final Terms[] layouts;

    /** Measures with a kernel that has a {@link #maxLayouts} above 1. */
    public PopulationKernel(AxisKernel kernel) {
        this.kernel = kernel;
        sampler = new PopulationSampler(kernel.terms(), kernel.maxSamples());
        layouts = Stream.generate(kernel.axis()::newTerms)
                .limit(maxLayouts(kernel))
                .toArray(Terms[]::new);
    }

    /** Returns the fewest layouts that are measured quicker together. */
    public static int minLayouts(AxisKernel kernel) {
        return PopulationSampler.minLayouts(kernel.terms());
    }

    /** Returns the most layouts that {@link #sample} takes. It is 1 for a long pattern, which fills the lanes alone. */
    public static int maxLayouts(AxisKernel kernel) {
        return kernel.samplesInRegisters() ? PopulationSampler.maxLayouts(kernel.terms()) : 1;
    }

    /** Samples the layouts at the points from index {@code from} to before {@code to}. */
    public void sample(double[][] points, int from, int to) {
        sampler.clear();
        for (int i = from; i < to; i++) {
            Terms terms = layouts[i - from];
            kernel.axis().decode(points[i], true, terms);
            kernel.addTo(sampler, terms);
        }
        sampler.sum();
    }

    /** Loads a sampled layout into the kernel, counting from the first. */
    public void load(int layout) {
        kernel.load(layouts[layout], sampler, layout);
    }
}
