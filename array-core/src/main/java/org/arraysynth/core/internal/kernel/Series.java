package org.arraysynth.core.internal.kernel;

import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.feed.FedAxis;

/**
 * One axis's array factor as the series that the samplers sum, scaled so that the peak is 1: centreWeight + Σ weight · exp(j2π · position · u).
 * A symmetric axis keeps one term for each pair, and only the real part counts. Reused between evaluations.
 */
public final class Series {
    /** Samplers take terms in blocks; the arrays are padded with zero weights to a multiple of this. */
    public static final int BLOCK = 8;

    private final FedAxis fed;

    public final int count;
    public final boolean symmetric;
    public final boolean hasCentre;
    public final double[] positions;
    public final double[] weights;

    /** Each listed element's amplitude, that of a centre element first. */
    private final double[] amplitudes;

    public double centreWeight;
    public double totalAmplitude;
    public double aperture;

    Series(FedAxis fed) {
        this.fed = fed;
        int elements = fed.axis().limits.count();
        symmetric = fed.axis().limits.symmetric();
        count = symmetric ? elements / 2 : elements;
        hasCentre = symmetric && elements % 2 == 1;
        positions = new double[(count + BLOCK - 1) / BLOCK * BLOCK];
        weights = new double[positions.length];
        amplitudes = new double[hasCentre ? count + 1 : count];
    }

    /** Takes the layout at a point, without allocating. */
    void load(double[] point) {
        aperture = fed.axis().writePositions(point, fed.start(), true, positions);
        if (fed.amplitudes().variables() > 0 || totalAmplitude == 0) {
            weigh(fed.amplitudes().write(point, fed.amplitudesStart(), true, amplitudes));
        }
    }

    private void weigh(double[] values) {
        int first = hasCentre ? 1 : 0;
        int elementsPerTerm = symmetric ? 2 : 1;
        double total = hasCentre ? values[0] : 0;
        for (int n = 0; n < count; n++) {
            total += elementsPerTerm * values[first + n];
        }
        totalAmplitude = total;
        centreWeight = hasCentre ? values[0] / total : 0;
        double scale = elementsPerTerm / total;
        for (int n = 0; n < count; n++) {
            weights[n] = scale * values[first + n];
        }
    }

    /** Returns the magnitude of the array factor at u, term by term. The samplers are tested against this. */
    public double level(double u) {
        double re = centreWeight;
        double im = 0;
        for (int n = 0; n < count; n++) {
            re += weights[n] * Trig.cosTurns(positions[n] * u);
            if (!symmetric) {
                im += weights[n] * Trig.sinTurns(positions[n] * u);
            }
        }
        return Math.sqrt(re * re + im * im);
    }
}
