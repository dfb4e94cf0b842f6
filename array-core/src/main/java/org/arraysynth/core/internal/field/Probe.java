package org.arraysynth.core.internal.field;

import java.util.function.DoubleBinaryOperator;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Summit;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.goal.Zone;

/** One direction of a pattern against its peak, by direct sums, with exact derivatives. */
public final class Probe {
    private final Elements currents;
    private final double u;
    private final double v;
    private final Summit peak;
    private final double[] here;
    private final double[] atPeak;

    /** Turns the array factor here into the field relative to the peak. */
    private final double scale;

    public Probe(Elements currents, DoubleBinaryOperator gain, Zone zone, double u, double v, Summit peak) {
        this.currents = currents;
        this.u = u;
        this.v = v;
        this.peak = peak;
        here = currents.factor(u, v, 0);
        atPeak = currents.factor(peak.u(), peak.v(), 0);
        scale = Math.sqrt(zone.gain().orElseGet(() -> gain.applyAsDouble(u, v))
                / (gain.applyAsDouble(peak.u(), peak.v()) * peakPower() + 1e-300));
    }

    /** Returns the field relative to the peak. */
    public double field() {
        return scale * Math.sqrt(here[0] * here[0] + here[1] * here[1]);
    }

    /** Returns the field's phase in turns. */
    public double phase() {
        return StrictMath.atan2(here[1], here[0]) / (2 * Math.PI);
    }

    /** Returns the part of the field that has a given phase. At the field's own phase that is all of it. */
    public double part(double phase) {
        return scale * (here[0] * Trig.cosTurns(phase) + here[1] * Trig.sinTurns(phase));
    }

    /** Adds {@code factor} times the derivatives of {@link #part}. A top's own movement adds nothing, since the level is stationary there. */
    public void addGradient(double phase, double factor, Elements gradient) {
        currents.addGradient(
                u, v, factor * scale * Trig.cosTurns(phase), -factor * scale * Trig.sinTurns(phase), gradient);
        double byPeak = -factor * part(phase) / (peakPower() + 1e-300);
        currents.addGradient(peak.u(), peak.v(), byPeak * atPeak[0], -byPeak * atPeak[1], gradient);
    }

    private double peakPower() {
        return atPeak[0] * atPeak[0] + atPeak[1] * atPeak[1];
    }
}
