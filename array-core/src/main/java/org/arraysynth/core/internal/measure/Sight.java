package org.arraysynth.core.internal.measure;

import org.arraysynth.core.internal.goal.View;

/** The directions in which side lobes are looked for: a view about broadside, less a hole in it. */
record Sight(View view, View hole) {
    static Sight of(View view) {
        return new Sight(view, View.EMPTY);
    }

    /** Returns what an unsteered pattern shows of this sight over a scan of this sine. */
    Sight scanned(double sine) {
        return new Sight(view.widened(sine), hole.widened(-sine));
    }

    /** Returns the sight of a line at an azimuth, whose u runs along it. */
    Sight along(double azimuthDeg) {
        return new Sight(view.along(azimuthDeg), hole.along(azimuthDeg));
    }

    boolean hasHole() {
        return hole.holds(0, 0);
    }

    boolean holds(Spot spot) {
        return view.holds(spot.u(), spot.v()) && hole.distance(spot.u(), spot.v()) > -1e-9;
    }

    /** Returns a direction in sight, next to one that may not be. */
    Spot nearest(Spot spot) {
        double[] near = view.nearest(spot.u(), spot.v());
        Spot inView = new Spot(near[0], near[1], spot.power());
        if (holds(inView)) {
            return inView;
        }
        double azimuthDeg = Math.toDegrees(StrictMath.atan2(near[1], near[0]));
        return new Spot(hole.along(azimuthDeg).radius(), 0, spot.power()).turned(azimuthDeg);
    }
}
