package org.arraysynth.core;

import static org.arraysynth.core.internal.Numbers.text;

import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/** Refuses problems that no design can meet, naming each setting by its config key. */
final class ProblemChecks {
    private ProblemChecks() {}

    static void check(Problem problem, int apertureCount, int amplitudeLists) {
        int axes = problem.counts().size();
        checkCounts(problem);
        Numbers.requireIn("min_spacing", problem.minSpacing(), 0.001, Limits.APERTURE);
        if (problem.maxSpacing() != Double.POSITIVE_INFINITY) {
            Numbers.requireIn("max_spacing", problem.maxSpacing(), 0.001, Limits.APERTURE);
        } else if (apertureCount == 0) {
            throw new InputException(
                    "max_spacing",
                    "max_spacing is none, so nothing limits the array's size; give it a value or set aperture");
        }
        if (problem.maxSpacing() < problem.minSpacing()) {
            throw new InputException(
                    "min_spacing",
                    "min_spacing " + text(problem.minSpacing()) + " is above max_spacing " + text(problem.maxSpacing())
                            + "; lower the first or raise the second");
        }
        if (apertureCount != 0 && apertureCount != axes) {
            throw new InputException(
                    "aperture", "aperture has " + apertureCount + " lengths; give one, or one for each axis");
        }
        Numbers.requireIn("scan_deg", problem.scanDeg(), 0, 90);
        Numbers.requireIn("steering_ceiling_db", problem.steeringCeilingDb(), -200, -0.001);
        Numbers.requireIn("min_amplitude", problem.minAmplitude(), 0, 1);
        problem.maxHpbwDeg().ifPresent(width -> Numbers.requireIn("max_hpbw_deg", width, 0.001, 180));
        problem.mainLobeDeg().ifPresent(width -> Numbers.requireIn("main_lobe_deg", width, 0.001, 180));
        if (problem.amplitudes() == Amplitudes.FREE && problem.mainLobeDeg().isEmpty()) {
            throw new InputException(
                    "amplitudes",
                    "with free amplitudes a search can widen the main lobe until no side lobe is left;"
                            + " set main_lobe_deg to the full width that the main lobe may take");
        }
        if (problem.amplitudes() == Amplitudes.PRESCRIBED && amplitudeLists != axes) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes has " + amplitudeLists + " list(s) and the problem has " + axes
                            + " axis or axes; give one list for each");
        }
        for (int axis = 0; axis < axes; axis++) {
            checkAperture(problem, axis);
            checkAmplitudes(problem, axis);
        }
    }

    private static void checkCounts(Problem problem) {
        long total = 1;
        for (int count : problem.counts()) {
            Numbers.requireIn("elements", count, 2, Limits.AXIS_ELEMENTS);
            total *= count;
        }
        if (total > Limits.ELEMENTS) {
            throw new InputException(
                    "elements", "elements makes a grid of " + total + "; the limit is " + Limits.ELEMENTS);
        }
    }

    private static void checkAperture(Problem problem, int axis) {
        int gaps = problem.counts().get(axis) - 1;
        double widest = problem.aperture(axis).orElse(gaps * problem.maxSpacing());
        if (problem.aperture(axis).isPresent()) {
            Numbers.requireIn("aperture", widest, 0.001, Limits.APERTURE);
            if (widest < gaps * problem.minSpacing() - 1e-9) {
                throw new InputException(
                        "aperture",
                        "aperture " + text(widest) + " is too short for " + gaps + " gaps of min_spacing "
                                + text(problem.minSpacing()) + "; make it at least "
                                + text(gaps * problem.minSpacing()));
            }
            if (widest > gaps * problem.maxSpacing() + 1e-9) {
                throw new InputException(
                        "aperture",
                        "aperture " + text(widest) + " is too long for " + gaps + " gaps of max_spacing "
                                + text(problem.maxSpacing()) + "; make it at most " + text(gaps * problem.maxSpacing())
                                + " or allow wider gaps");
            }
        } else if (widest > Limits.APERTURE) {
            throw new InputException(
                    "max_spacing",
                    "max_spacing " + text(problem.maxSpacing()) + " allows an array " + text(widest)
                            + " wavelengths long; the limit is " + Limits.APERTURE);
        }
        // No array with in-phase elements has a narrower beam than two elements at its ends.
        double narrowestDeg = 2 * Trig.asinDeg(Math.min(1, 0.25 / widest));
        if (problem.maxHpbwDeg().orElse(180) < narrowestDeg) {
            throw new InputException(
                    "max_hpbw_deg",
                    "max_hpbw_deg " + text(problem.maxHpbwDeg().getAsDouble()) + " is below " + text(narrowestDeg)
                            + ", the narrowest beam of any array " + text(widest)
                            + " wavelengths long; raise it or allow a longer array");
        }
    }

    private static void checkAmplitudes(Problem problem, int axis) {
        double[] values = problem.prescribedAmplitudes(axis);
        int count = problem.counts().get(axis);
        if (values.length != count) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes lists " + values.length + " values for " + count
                            + " elements; give one for each element");
        }
        for (double value : values) {
            Numbers.requireIn("amplitudes", value, 1e-9, 1e9);
        }
        if (problem.symmetric() && !Numbers.mirrored(values, 1e-9 * Numbers.max(values))) {
            throw new InputException(
                    "amplitudes",
                    "amplitudes do not mirror about the centre, as a symmetric problem needs; mirror them or make the problem asymmetric");
        }
    }
}
