package org.arraysynth.core.internal;

import java.util.function.DoubleBinaryOperator;

/**
 * The top of a lobe in one or two dimensions.
 *
 * @param blocked whether the climb ended against the edge of the function's domain
 */
public record Summit(double u, double v, double value, boolean blocked) {
    /** In lobe widths: the longest step, and the range of the differences that give the derivatives. */
    private static final double MAX_STEP = 0.15;

    private static final double MAX_DIFFERENCE = 0.005;
    private static final double MIN_DIFFERENCE = 1e-4;

    private static final int MAX_STEPS = 400;

    /**
     * Climbs by Newton steps in a shrinking trust region.
     *
     * @param f NaN outside its domain
     * @param lobeV a typical lobe's width in v, or 0 to stay at v
     * @param tolerance the step, in lobe widths, after which the top counts as found
     */
    public static Summit climb(
            DoubleBinaryOperator f, double fromU, double fromV, double lobeU, double lobeV, double tolerance) {
        return climb(f, fromU, fromV, lobeU, lobeV, tolerance, MAX_STEP);
    }

    /** Climbs with a first step of at most so many lobe widths. A short one does not leap from a shallow lobe to its neighbour. */
    public static Summit climb(
            DoubleBinaryOperator f,
            double fromU,
            double fromV,
            double lobeU,
            double lobeV,
            double tolerance,
            double firstStep) {
        double u = fromU;
        double v = fromV;
        double value = f.applyAsDouble(u, v);
        double radius = firstStep;
        double h = Math.min(MAX_DIFFERENCE, firstStep / 4);
        for (int i = 0; i < MAX_STEPS && radius > tolerance / 10; i++) {
            double du = h * lobeU;
            double dv = h * lobeV;
            double right = f.applyAsDouble(u + du, v) - value;
            double left = f.applyAsDouble(u - du, v) - value;
            double up = dv == 0 ? (right + left) / 2 : f.applyAsDouble(u, v + dv) - value;
            double down = dv == 0 ? up : f.applyAsDouble(u, v - dv) - value;
            double twist = dv == 0
                    ? 0
                    : (f.applyAsDouble(u + du, v + dv)
                                    + f.applyAsDouble(u - du, v - dv)
                                    - 2 * value
                                    - right
                                    - left
                                    - up
                                    - down)
                            / 2;
            if (Double.isNaN(right + left + up + down + twist)) {
                return new Summit(u, v, value, true);
            }
            double[] step = ascent(
                    (right - left) / (2 * h),
                    (up - down) / (2 * h),
                    (right + left) / (h * h),
                    twist / (h * h),
                    (up + down) / (h * h),
                    radius);
            double length = Math.sqrt(step[0] * step[0] + step[1] * step[1]);
            double trial = f.applyAsDouble(u + step[0] * lobeU, v + step[1] * lobeV);
            if (trial > value) {
                u += step[0] * lobeU;
                v += step[1] * lobeV;
                value = trial;
                radius = Math.min(MAX_STEP, 2 * radius);
            } else {
                radius = length / 4;
            }
            if (!(length > tolerance)) {
                break;
            }
            h = Numbers.clamp(length, MIN_DIFFERENCE, MAX_DIFFERENCE);
        }
        return new Summit(u, v, value, false);
    }

    // Levenberg's step: the Hessian is shifted until it is negative definite and the step fits.
    private static double[] ascent(double gu, double gv, double uu, double uv, double vv, double radius) {
        double largestCurvature = (uu + vv) / 2 + Math.sqrt((uu - vv) * (uu - vv) / 4 + uv * uv);
        double shift = Math.max(0, largestCurvature + Math.sqrt(gu * gu + gv * gv) / radius);
        double determinant = (shift - uu) * (shift - vv) - uv * uv;
        return determinant > 0
                ? new double[] {((shift - vv) * gu + uv * gv) / determinant, (uv * gu + (shift - uu) * gv) / determinant
                }
                : new double[2];
    }
}
