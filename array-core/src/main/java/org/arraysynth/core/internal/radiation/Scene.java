package org.arraysynth.core.internal.radiation;

/**
 * One steering at one frequency, in which a pattern is judged. It may stand for other cases too: a direction d at the steering s and
 * the frequency r lies here at steer + (r / scale) (d − s).
 *
 * @param scale the frequency over the design's, which multiplies every length
 * @param cases what it stands for exactly: itself alone, or where steering only shifts the pattern, a whole coverage
 * @param vicinity what it stands for where a direction stays put, as a null's does. No lattice is fine enough for that, so one scene
 *     also guards cases in which only the array factor is the same.
 */
public record Scene(double scale, double steerU, double steerV, Coverage cases, Coverage vicinity) {
    public static Scene at(double scale, double u, double v) {
        Coverage itself = new Coverage(u, v, 0, scale, scale);
        return new Scene(scale, u, v, itself, itself);
    }

    /** Returns the unsteered scene that stands for a whole coverage. */
    public static Scene folding(Coverage cases) {
        return new Scene(1, 0, 0, cases, cases);
    }

    public Scene guarding(Coverage nearby) {
        return new Scene(scale, steerU, steerV, cases, nearby);
    }

    public boolean isSteered() {
        return steerU != 0 || steerV != 0;
    }
}
