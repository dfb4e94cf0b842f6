package org.arraysynth.core.internal.radiation;

import static org.arraysynth.core.internal.Numbers.text;

import java.util.Optional;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Band;

/**
 * The steerings and frequencies over which a level is the worst. Time delays steer, so the beam stays put across a band.
 *
 * @param low the lowest frequency, over the design's
 */
public record Coverage(double scanDeg, double low, double high) {
    public static Coverage of(Settings settings) {
        Optional<Band> band = settings.find(Keys.BAND);
        return new Coverage(
                settings.get(Keys.SCAN_DEG),
                band.map(Band::low).orElse(1.0),
                band.map(Band::high).orElse(1.0));
    }

    public boolean hasBand() {
        return low < high;
    }

    public String words() {
        return (scanDeg == 0 ? "broadside" : "scan to " + text(scanDeg) + " deg")
                + (hasBand()
                        ? ", " + text(low) + " to " + text(high) + " times the design frequency with time delays"
                        : "");
    }
}
