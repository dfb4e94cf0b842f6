package org.arraysynth.core.internal.radiation;

import java.util.List;
import java.util.stream.Stream;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;

/** What field a design gives, by direction, steering and frequency. Immutable. */
public interface Radiation {
    static Radiation of(Settings settings) {
        boolean real = Stream.of(Keys.ELEMENT_PATTERN, Keys.COUPLING, Keys.COMPENSATE, Keys.BAND)
                .anyMatch(settings::has);
        return real ? Antennas.of(settings) : new Isotropic(settings.get(Keys.SCAN_DEG));
    }

    /** Refuses a geometry that these elements cannot take. */
    default void check(Geometry geometry) {}

    /** Tells whether the pattern is the array factor alone, so that steering merely shifts it. */
    boolean isArrayFactor(boolean planar);

    /** Tells whether real feeds give the same level at (u, v) and (−u, −v) in an unsteered scene. */
    boolean isEven();

    /** Returns the element's power pattern in front of the array. */
    double gain(double u, double v);

    /** Returns the scenes whose worst is the cost. The first is at broadside and the design frequency. */
    List<Scene> scenes(FedGeometry array);

    Currents newCurrents();

    /** Describes the scan and anything else that is not the default. */
    String words();
}
