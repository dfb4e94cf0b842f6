package org.arraysynth.core.internal.measure;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.transform.GridTransform;
import org.arraysynth.core.internal.transform.SampledField;
import org.arraysynth.core.internal.transform.Window;
import org.jspecify.annotations.Nullable;

/** The power pattern of elements on a line, as a function of u. */
final class LinePattern {
    private static final int SAMPLES_PER_LOBE = 16;

    /** With more elements than this, a sweep is quicker by the FFT. */
    private static final int MAX_SUMMED_ELEMENTS = 300;

    private final Elements elements;

    /** The width in u of a typical side lobe. */
    final double lobeWidth;

    /** What multiplies the squared array factor, unless that is 1. */
    private final @Nullable DoubleUnaryOperator gain;

    LinePattern(Elements elements, @Nullable DoubleUnaryOperator gain) {
        this.elements = elements;

        this.gain = gain;
        lobeWidth = 1 / Math.max(4, Numbers.extent(elements.x));
    }

    /** Takes any power whose lobes are no narrower than those of a line this long. */
    LinePattern(DoubleUnaryOperator power, double extent) {
        this(Elements.line(new double[] {0, extent}, new double[] {1, 0}), power);
    }

    boolean hasGain() {
        return gain != null;
    }

    double power(double u) {
        return factorPower(u) * (gain == null ? 1 : gain.applyAsDouble(u));
    }

    double factorPower(double u) {
        return elements.power(u, 0, 0);
    }

    /** Tells whether the pattern mirrors about a direction with this power, as it does where all elements add in phase. */
    boolean mirrorsAt(double power) {
        double sum = Arrays.stream(elements.amplitudes()).sum();
        return gain == null && power >= (1 - 1e-14) * sum * sum;
    }

    /** Returns the derivative of the power. */
    double slope(double u) {
        if (gain != null) {
            double step = 1e-4 * lobeWidth;
            return (power(u + step) - power(u - step)) / (2 * step);
        }
        double[] x = elements.x, re = elements.re, im = elements.im;
        double a = 0;
        double b = 0;
        double da = 0;
        double db = 0;
        for (int n = 0; n < x.length; n++) {
            double cos = Trig.cosTurns(x[n] * u);
            double sin = Trig.sinTurns(x[n] * u);
            double termRe = re[n] * cos - im[n] * sin;
            double termIm = re[n] * sin + im[n] * cos;
            a += termRe;
            b += termIm;
            da -= x[n] * termIm;
            db += x[n] * termRe;
        }
        return 4 * Math.PI * (a * da + b * db);
    }

    /** Returns the power from {@code from} to {@code to}, which may run backward, closely enough to show every lobe. */
    Sweep sweep(double from, double to) {
        int intervals = (int) (Math.abs(to - from) / lobeWidth * SAMPLES_PER_LOBE) + 2;
        return new Sweep(this::power, from, to, samples(from, to, intervals), 0.7);
    }

    /** Returns the power at both ends and at equal steps between them. */
    double[] samples(double from, double to, int intervals) {
        double[] samples = factorSamples(from, to, intervals);
        for (int i = 0; gain != null && i <= intervals; i++) {
            samples[i] *= gain.applyAsDouble(from + (to - from) * i / intervals);
        }
        return samples;
    }

    private double[] factorSamples(double from, double to, int intervals) {
        double step = (to - from) / intervals;
        SampledField field = new SampledField(new Window(from, step, intervals + 1), Window.ZERO);
        boolean large = elements.count > MAX_SUMMED_ELEMENTS && intervals > MAX_SUMMED_ELEMENTS;
        (large ? GridTransform.fast(field.u, field.v, 1e-10) : GridTransform.direct(field.u, field.v))
                .forward(elements, field.re, field.im);
        double[] re = field.re[0], im = field.im[0];
        Arrays.setAll(re, i -> re[i] * re[i] + im[i] * im[i]);
        return re;
    }
}
