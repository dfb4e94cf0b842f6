package org.arraysynth.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.arraysynth.core.internal.Feasibility;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.measure.Viewpoint;

/**
 * The search for the layout with the lowest side lobe level (SLL) over a scan range. Immutable, and valid once built.
 *
 * <pre>{@code
 * Problem problem = Problem.linear(31).spacing(0.5, 1.0).scanDeg(30).build();
 * }</pre>
 *
 * <p>A planar problem is a grid whose columns (axis 0, x) and rows (axis 1, y) move independently. Its limits hold on
 * both axes, and its scan covers every azimuth.
 */
public final class Problem {
    private final List<Integer> counts;
    private final boolean symmetric;
    private final double minSpacing;
    private final double maxSpacing;
    private final double[] apertures;
    private final double scanDeg;
    private final Amplitudes amplitudes;
    private final double minAmplitude;
    private final double[][] prescribed;
    private final OptionalDouble maxHpbwDeg;
    private final OptionalDouble mainLobeDeg;
    private final double steeringCeilingDb;

    private Problem(Builder builder) {
        counts = builder.counts;
        symmetric = builder.symmetric;
        minSpacing = builder.minSpacing;
        maxSpacing = builder.maxSpacing;
        apertures = builder.apertures;
        scanDeg = builder.scanDeg;
        amplitudes = builder.amplitudes;
        minAmplitude = builder.minAmplitude;
        prescribed = builder.prescribed;
        maxHpbwDeg = builder.maxHpbwDeg;
        mainLobeDeg = builder.mainLobeDeg;
        steeringCeilingDb = builder.steeringCeilingDb;
    }

    /** Begins a line of elements: symmetric, equally fed, at broadside, with gaps from 0.5 to 1 wavelength. */
    public static Builder linear(int elements) {
        return new Builder(List.of(elements));
    }

    /** Begins a grid of {@code alongX} by {@code alongY} elements, with the defaults of {@link #linear}. */
    public static Builder planar(int alongX, int alongY) {
        return new Builder(List.of(alongX, alongY));
    }

    /** Returns the element count on each axis: one entry for a line, two for a grid. */
    public List<Integer> counts() {
        return counts;
    }

    /** Returns the total number of elements. */
    public int elements() {
        return isPlanar() ? counts.get(0) * counts.get(1) : counts.get(0);
    }

    /** Tells a grid from a line. */
    public boolean isPlanar() {
        return counts.size() == 2;
    }

    /** Tells whether positions and amplitudes must mirror about the centre. */
    public boolean symmetric() {
        return symmetric;
    }

    /** Returns the least gap between neighbours. */
    public double minSpacing() {
        return minSpacing;
    }

    /** Returns the largest gap, which is infinite where only the aperture limits it. */
    public double maxSpacing() {
        return maxSpacing;
    }

    /** Returns the fixed distance between the outermost elements of an axis, if there is one. */
    public OptionalDouble aperture(int axis) {
        return apertures.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(apertures[axis]);
    }

    /** Returns θ, where the SLL is the worst for any steering within ±θ. */
    public double scanDeg() {
        return scanDeg;
    }

    /** Returns how the elements are fed. */
    public Amplitudes amplitudes() {
        return amplitudes;
    }

    /** Returns the floor of free amplitudes, as a share of the largest on their axis. */
    public double minAmplitude() {
        return minAmplitude;
    }

    /** Returns the amplitudes along an axis in order of position: the prescribed ones, or else all ones. */
    public double[] prescribedAmplitudes(int axis) {
        return amplitudes == Amplitudes.PRESCRIBED ? prescribed[axis].clone() : Numbers.filled(counts.get(axis), 1);
    }

    /** Returns the widest half-power beam allowed at broadside. */
    public OptionalDouble maxHpbwDeg() {
        return maxHpbwDeg;
    }

    /** Returns the full width at broadside outside which every level counts toward the SLL, main lobe or not. */
    public OptionalDouble mainLobeDeg() {
        return mainLobeDeg;
    }

    /** Returns the SLL that bounds the steering range. */
    public double steeringCeilingDb() {
        return steeringCeilingDb;
    }

    /** Returns the first limit that the design breaks, in words, or nothing if it is feasible. */
    public Optional<String> violation(Design design) {
        return Feasibility.ofLayout(this, design).or(() -> Feasibility.ofBeam(this, Metrics.of(design, this)));
    }

    @Override
    public String toString() {
        return counts.stream().map(String::valueOf).collect(Collectors.joining("x")) + " elements, "
                + (symmetric ? "symmetric" : "asymmetric") + ", gaps from " + Numbers.text(minSpacing)
                + (Double.isFinite(maxSpacing) ? " to " + Numbers.text(maxSpacing) : "") + " wavelengths"
                + (apertures.length == 0
                        ? ""
                        : ", aperture "
                                + Arrays.stream(apertures)
                                        .distinct()
                                        .mapToObj(Numbers::text)
                                        .collect(Collectors.joining("x")))
                + ", " + amplitudes.name().toLowerCase(Locale.ROOT) + " amplitudes"
                + (scanDeg == 0 ? ", broadside" : ", scan to " + Numbers.text(scanDeg) + " deg")
                + (maxHpbwDeg.isEmpty() ? "" : ", HPBW up to " + Numbers.text(maxHpbwDeg.getAsDouble()) + " deg")
                + (mainLobeDeg.isEmpty()
                        ? ""
                        : ", main lobe region " + Numbers.text(mainLobeDeg.getAsDouble()) + " deg");
    }

    /** Collects the limits of a problem. {@link #build} checks them together. */
    public static final class Builder {
        private final List<Integer> counts;
        private boolean symmetric = true;
        private double minSpacing = 0.5;
        private double maxSpacing = 1;
        private double[] apertures = {};
        private double scanDeg;
        private Amplitudes amplitudes = Amplitudes.EQUAL;
        private double minAmplitude;
        private double[][] prescribed = {};
        private OptionalDouble maxHpbwDeg = OptionalDouble.empty();
        private OptionalDouble mainLobeDeg = OptionalDouble.empty();
        private double steeringCeilingDb = Viewpoint.DEFAULT_CEILING_DB;

        private Builder(List<Integer> counts) {
            this.counts = counts;
        }

        /** Sets whether the design must mirror about its centre. */
        public Builder symmetric(boolean value) {
            symmetric = value;
            return this;
        }

        /** Sets the least and largest gap. With a fixed aperture the largest may be infinite. */
        public Builder spacing(double min, double max) {
            minSpacing = min;
            maxSpacing = max;
            return this;
        }

        /** Fixes the aperture: one length for every axis, or one for each. */
        public Builder aperture(double... lengths) {
            apertures = lengths.length == 1 ? Numbers.filled(counts.size(), lengths[0]) : lengths.clone();
            return this;
        }

        /** Sets the scan range, ±{@code value}. */
        public Builder scanDeg(double value) {
            scanDeg = value;
            return this;
        }

        /** Frees the amplitudes, from {@code floor} to 1. This needs a {@linkplain #mainLobeDeg main lobe region}. */
        public Builder freeAmplitudes(double floor) {
            amplitudes = Amplitudes.FREE;
            minAmplitude = floor;
            return this;
        }

        /** Prescribes the amplitudes in order of position, one array for each axis. A grid takes their products. */
        public Builder prescribedAmplitudes(double[]... perAxis) {
            amplitudes = Amplitudes.PRESCRIBED;
            minAmplitude = 0;
            prescribed = Arrays.stream(perAxis).map(double[]::clone).toArray(double[][]::new);
            return this;
        }

        /** Limits the half-power beamwidth at broadside. */
        public Builder maxHpbwDeg(double value) {
            maxHpbwDeg = OptionalDouble.of(value);
            return this;
        }

        /** Sets the main lobe region, a full width at broadside. On a grid it is a square in u and v. */
        public Builder mainLobeDeg(double value) {
            mainLobeDeg = OptionalDouble.of(value);
            return this;
        }

        /** Sets the SLL that bounds the steering range. The default is −13 dB. */
        public Builder steeringCeilingDb(double value) {
            steeringCeilingDb = value;
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws InputException if a value is out of range or the limits contradict each other
         */
        public Problem build() {
            Problem problem = new Problem(this);
            ProblemChecks.check(problem, apertures.length, prescribed.length);
            return problem;
        }
    }
}
