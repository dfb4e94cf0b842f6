package org.arraysynth.minimax.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraysynth.core.EncodedAxis;
import org.arraysynth.core.Encoding;
import org.arraysynth.core.Lobes;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.internal.Numbers;

/**
 * The coordinates that one search moves: an independent axis, or the whole point.
 *
 * @param axis the independent axis, or −1
 * @param twin whether a second axis is the same problem, and takes the same coordinates
 */
record Span(
        Encoding encoding, List<EncodedAxis> axes, int axis, int start, int size, boolean twin, double lengthScale) {
    /** Returns spans that between them cover the coordinates. */
    static List<Span> of(Request request) {
        List<EncodedAxis> axes = request.encoding().axes();
        Problem problem = request.problem();
        if (!request.objective().hasIndependentAxes()) {
            return List.of(new Span(
                    request.encoding(), axes, -1, 0, request.encoding().dimension(), false, lengthScale(problem)));
        }
        boolean twins = axes.size() == 2
                && problem.aperture(0).equals(problem.aperture(1))
                && Arrays.equals(problem.prescribedAmplitudes(0), problem.prescribedAmplitudes(1));
        return IntStream.range(0, twins ? 1 : axes.size())
                .mapToObj(index -> new Span(
                        request.encoding(),
                        axes.subList(index, index + 1),
                        index,
                        axes.get(index).start(),
                        axes.get(index).gaps() + axes.get(index).amplitudes(),
                        twins,
                        lengthScale(problem)))
                .toList();
    }

    /** Returns 1 for an amplitude or a part of a complex weight, and more for a phase, which moves its weight farther. */
    static double weightUnit(Encoding encoding, int coordinate) {
        return Math.max(1, encoding.weightPerUnit(coordinate) / 2);
    }

    Lobes newLobes() {
        return axis < 0 ? new Lobes() : Lobes.ofAxis(axis);
    }

    /** Returns the wavelengths of gap, or the amplitude, that one unit of each coordinate stands for. */
    double[] units() {
        return IntStream.range(start, start + size)
                .mapToDouble(i -> encoding.wavelengthsPerUnit(i) > 0
                        ? lengthScale * encoding.wavelengthsPerUnit(i)
                        : weightUnit(encoding, i))
                .toArray();
    }

    /** Brings a point into the box and onto any fixed aperture, and gives a twin its copy. */
    void settle(double[] point) {
        for (int i = start; i < start + size; i++) {
            point[i] = Numbers.clamp(point[i], 0, 1);
        }
        for (EncodedAxis own : axes) {
            own.fitAperture(point);
        }
        if (twin) {
            System.arraycopy(point, start, point, start + size, size);
        }
    }

    void copy(double[] from, double[] to) {
        System.arraycopy(from, start, to, start, size);
    }

    /** Returns what turns a length into that of the like problem that sees the whole sky. In a narrow field of view, elements must move farther to change a lobe. */
    static double lengthScale(Problem problem) {
        return Math.min(1, problem.reach());
    }
}
