package org.arraysynth.core.internal.measure;

import static org.arraysynth.core.internal.Numbers.text;

import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.field.LobeFinder;
import org.arraysynth.core.internal.field.PatternSamples;
import org.arraysynth.core.internal.field.Probe;
import org.arraysynth.core.internal.goal.PatternBound;
import org.arraysynth.core.internal.goal.Sky;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Scene;

/** Holds a pattern to the zones of a requirement. */
final class Compliance {
    /** Samples to a lobe, at which interpolation errs by less than 0.001 dB even in a null. */
    private static final int LINE_DENSITY = 24;

    private static final int PLANE_DENSITY = 8;
    /** The square wavelengths of a planar layout whose samples still fit in memory. */
    private static final double MAX_AREA = 15_000;

    private Compliance() {}

    /** Returns the worst direction, with the power there over that allowed. A line's u runs along it. */
    static Spot worst(Specimen specimen, PatternBound requirement, double liftDb) {
        Case at = specimen.view.ownCase();
        double azimuthDeg = specimen.lineAzimuthDeg.orElse(0);
        ArrayPattern exact = specimen.pattern(at).turned(azimuthDeg);
        Elements currents = exact.currents();
        Sky sky = specimen.sky();
        double extentX = Math.max(4, Numbers.extent(currents.x));
        double extentY = sky.planar() ? Math.max(4, Numbers.extent(currents.y)) : 0;
        if (currents.hasHeights() || extentX * extentY > MAX_AREA) {
            throw new InputException("masks and nulls are checked on flat layouts of up to " + text(MAX_AREA)
                    + " square wavelengths; leave them out");
        }
        PatternSamples pattern = new PatternSamples(
                new PatternSamples.Plan(extentX, extentY, sky.planar() ? PLANE_DENSITY : LINE_DENSITY, 1, false, 1e-10),
                exact::gainAt,
                currents.count);
        pattern.load(currents);
        Spot beam = specimen.peak(at).turned(-azimuthDeg);
        return LobeFinder.find(pattern, Scene.at(1, beam.u(), sky.planar() ? beam.v() : 0), requirement.zones(sky), 1)
                .stream()
                .map(lobe -> {
                    double level = lobe.role() == Zone.Role.LIMIT
                            ? new Probe(currents, exact::gainAt, lobe.u(), lobe.v(), lobe.peak()).field() / lobe.bound()
                            : lobe.level();
                    double lifted = level * Trig.field(lobe.role() == Zone.Role.FLOOR ? -liftDb : liftDb);
                    return new Spot(lobe.u(), lobe.v(), lifted * lifted);
                })
                .reduce(Spot.NONE, Spot::higher);
    }
}
