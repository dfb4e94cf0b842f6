package org.arraysynth.core.internal.radiation;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.Optional;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Band;
import org.arraysynth.core.model.Direction;

/**
 * The steerings and frequencies over which a level is the worst: a disc in u and v about the beam, and a band. Time delays steer, so
 * the beam stays put across the band.
 *
 * @param low the lowest frequency, over the design's
 */
public record Coverage(double beamU, double beamV, double scanDeg, double low, double high) {
    public static Coverage of(Settings settings) {
        Direction beam = settings.find(Keys.BEAM_DEG).orElse(Direction.BROADSIDE);
        Optional<Band> band = settings.find(Keys.BAND);
        return new Coverage(
                beam.u() + 0.0,
                beam.v() + 0.0,
                settings.get(Keys.SCAN_DEG),
                band.map(Band::low).orElse(1.0),
                band.map(Band::high).orElse(1.0));
    }

    /** Returns the radius of the steerings in u and v. */
    public double scanSine() {
        return Trig.sinDeg(scanDeg);
    }

    public boolean hasBeam() {
        return beamU != 0 || beamV != 0;
    }

    public boolean hasBand() {
        return low < high;
    }

    public String words() {
        Direction beam = Direction.of(beamU, beamV);
        String toward = Math.abs(beamV) < 1e-12
                ? text(Trig.asinDeg(beamU))
                : text(beam.thetaDeg()) + "/" + text(beam.azimuthDeg());
        return (hasBeam()
                        ? "beam at " + toward + " deg"
                        : scanDeg == 0 ? "broadside" : "scan to " + text(scanDeg) + " deg")
                + (hasBand()
                        ? ", " + text(low) + " to " + text(high) + " times the design frequency with time delays"
                        : "");
    }
}
