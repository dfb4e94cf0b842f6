package org.arraysynth.core.internal.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.NullSector;

/**
 * Sectors in which the level must stay down. They stay at their angles, so a scan widens each in the pattern and a band draws it out.
 *
 * @param hasBeam whether the beam lies where it is steered. A mask may put it anywhere.
 */
record Nulls(List<NullSector> sectors, boolean hasBeam) implements PatternBound {
    /** The rings to a lobe with which a planar null is covered. */
    private static final int RINGS_PER_LOBE = 5;
    /** A deep null squeezes lobes into its disc, however small that is. */
    private static final int MIN_RINGS = 3;
    /** Where a scene guards other cases, their peaks may lie a little lower than the element alone makes them: 0.1 dB. */
    private static final double SAFETY = 1.023;

    @Override
    public String stem() {
        return "null";
    }

    @Override
    public String name() {
        return "nulls";
    }

    @Override
    public List<Zone> zones(Sky sky) {
        return sectors.stream()
                .map(sector -> {
                    Trace trace = Trace.of(sector, sky.scene());
                    double depth = Trig.field(-sector.depthDb());
                    return new Zone(
                            Zone.Role.LIMIT,
                            (u, v) -> trace.holds(u, v) ? depth : Double.NaN,
                            trace.cover(sky),
                            gain(sector, sky));
                })
                .toList();
    }

    @Override
    public String words() {
        return sectors.stream().map(String::valueOf).collect(Collectors.joining(" ", ", nulls ", ""));
    }

    @Override
    public void check(FedGeometry array, Coverage coverage) {
        for (NullSector sector : sectors) {
            if (sector.azimuthDeg() != 0 && !array.geometry.spansPlane()) {
                throw new InputException(
                        "nulls",
                        "nulls has " + sector
                                + ", and a line has no azimuth; give a negative angle for the other side");
            }
            if (hasBeam && Trace.of(sector, Scene.folding(coverage)).holds(0, 0)) {
                throw new InputException(
                        "nulls",
                        "nulls has " + sector + ", which covers the beam"
                                + (coverage.scanDeg() > 0 ? " within the scan" : "") + "; move it to one side");
            }
        }
    }

    /** Returns the element's highest power in the sector, raised by the most that any steering nearby lowers the peak. */
    private static OptionalDouble gain(NullSector sector, Sky sky) {
        Scene scene = sky.scene();
        Coverage nearby = scene.vicinity();
        if (nearby.equals(scene.cases())) {
            return OptionalDouble.empty();
        }
        double[] disc = sector.disc();
        double least = gains(sky, nearby.beamU(), nearby.beamV(), nearby.scanSine())
                .min()
                .orElseThrow();
        return OptionalDouble.of(SAFETY
                * gains(sky, disc[0], disc[1], disc[2]).max().orElseThrow()
                * sky.gain().applyAsDouble(scene.steerU(), scene.steerV())
                / Math.max(1e-6, least));
    }

    private static DoubleStream gains(Sky sky, double u, double v, double radius) {
        return Arrays.stream(Numbers.spaced(0, radius, 9))
                .boxed()
                .flatMap(size -> Curve.ring(u, v, size, sky.planar()).stream())
                .flatMapToDouble(ring -> Arrays.stream(ring.places(0.05))
                        .map(t -> sky.gain()
                                .applyAsDouble(
                                        ring.u().applyAsDouble(t), ring.v().applyAsDouble(t))));
    }

    /** Where a null lies in a scene: the disc of a radius about (du, dv) from the steering, times any factor from low to high. */
    private record Trace(Scene scene, double du, double dv, double radius, double low, double high) {
        static Trace of(NullSector sector, Scene scene) {
            double[] disc = sector.disc();
            Coverage cases = scene.vicinity();
            return new Trace(
                    scene,
                    disc[0] - cases.beamU(),
                    disc[1] - cases.beamV(),
                    disc[2] + cases.scanSine(),
                    cases.low() / scene.scale(),
                    cases.high() / scene.scale());
        }

        boolean holds(double u, double v) {
            double a = u - scene.steerU(), b = v - scene.steerV();
            double clear = du * du + dv * dv - radius * radius;
            double factor = clear > 0 ? Numbers.clamp((a * du + b * dv) / clear, low, high) : high;
            return Math.sqrt((a - factor * du) * (a - factor * du) + (b - factor * dv) * (b - factor * dv))
                    <= factor * radius + View.ROUNDING;
        }

        /** Returns curves that pass close by every direction. */
        List<Curve> cover(Sky sky) {
            if (!sky.planar()) {
                return List.of(Curve.segment(
                        scene.steerU() + Math.min(low * (du - radius), high * (du - radius)),
                        0,
                        scene.steerU() + Math.max(low * (du + radius), high * (du + radius)),
                        0));
            }
            List<Curve> cover = new ArrayList<>();
            int rings = radius > 0
                    ? Math.max(MIN_RINGS, (int) Math.ceil(RINGS_PER_LOBE * high * radius / sky.lobeWidth()))
                    : 0;
            for (int ring = rings; ring >= 0; ring--) {
                cover.add(circle(high, radius * ring / Math.max(1, rings)));
            }
            if (low < high) {
                double distance = Math.sqrt(du * du + dv * dv);
                int steps = radius > 0
                        ? (int) Math.ceil(RINGS_PER_LOBE * (high - low) * (distance + radius) / sky.lobeWidth())
                        : 0;
                for (int step = 0; step < steps; step++) {
                    cover.add(circle(low + (high - low) * step / steps, radius));
                }

                for (int ring = 0; ring < rings; ring++) {
                    cover.add(circle(low, radius * ring / rings));
                }
                // The two tangents complete the outline.
                for (int side = radius > 0 ? -1 : 1; side <= 1 && distance > radius; side += 2) {
                    double sin = side * radius / distance, cos = Math.sqrt(1 - sin * sin);
                    double a = cos * (du * cos - dv * sin), b = cos * (du * sin + dv * cos);
                    cover.add(Curve.segment(
                            scene.steerU() + low * a,
                            scene.steerV() + low * b,
                            scene.steerU() + high * a,
                            scene.steerV() + high * b));
                }
            }
            return cover;
        }

        private Curve circle(double factor, double size) {
            return Curve.ellipse(
                    scene.steerU() + factor * du, scene.steerV() + factor * dv, factor * size, factor * size);
        }
    }
}
