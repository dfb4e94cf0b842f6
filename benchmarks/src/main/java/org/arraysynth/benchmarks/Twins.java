package org.arraysynth.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.StableRandom;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.model.Band;
import org.arraysynth.core.model.Direction;
import org.arraysynth.core.model.ElementPattern;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.NullSector;
import org.arraysynth.core.model.Region;

/** A problem drawn at random, and a stricter one. Every design of the stricter is one of the looser, at the same level. */
record Twins(String name, Problem looser, Problem stricter) {
    private record Kind(String name, Function<Draw, Draw> draw) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("line", Draw::line),
            new Kind("roomy-region", Draw::roomyRegion),
            new Kind("sparse-line", Draw::sparseLine),
            new Kind("full-disc", Draw::fullDisc),
            new Kind("optical-line", Draw::opticalLine),
            new Kind("shaped-beam", Draw::shapedBeam),
            new Kind("narrow-beam", Draw::narrowBeam),
            new Kind("tapered-line", Draw::taperedLine),
            new Kind("real-line", Draw::realLine),
            new Kind("grid", Draw::grid),
            new Kind("slots", Draw::slots));

    /** Returns a seed's twins of this index. The kinds take turns. */
    static Twins draw(long seed, int index) {
        Kind kind = KINDS.get(index % KINDS.size());
        Draw drawn = kind.draw.apply(new Draw(new StableRandom(StableRandom.derive(seed, index))));
        Map<String, Object> stricter = new HashMap<>(drawn.settings);
        stricter.putAll(drawn.tightened);
        return new Twins(
                String.format(Locale.ROOT, "%s-%d", kind.name, index),
                Problem.of(drawn.settings),
                Problem.of(stricter));
    }

    /** The settings of one problem, and those that its stricter twin has in their place. */
    private static final class Draw {
        private final StableRandom random;
        private final Map<String, Object> settings = new HashMap<>();
        private final Map<String, Object> tightened = new HashMap<>();

        Draw(StableRandom random) {
            this.random = random;
        }

        Draw line() {
            elements(10, 120);
            double widest = size(1, 20);
            return set("max_spacing", widest)
                    .set("symmetric", chance(0.6))
                    .maybeScan(0.7, 60)
                    .tighten("max_spacing", size(0.9, Math.min(widest, 5)));
        }

        Draw sparseLine() {
            elements(20, 160);
            double least = size(0.8, 3);
            return set("min_spacing", least)
                    .set("max_spacing", rounded(least * size(4, 8)))
                    .set("symmetric", chance(0.3))
                    .maybeScan(0.3, 45)
                    .tighten("max_spacing", rounded(least * size(2, 3)));
        }

        Draw opticalLine() {
            int count = elements(24, 160);
            double fovDeg = size(10, 40);
            double core = count * size(0.6, 1.3) / Trig.sinDeg(fovDeg);
            double aperture = rounded(core * size(1.2, 4));
            return set("min_spacing", 1.0)
                    .set("max_spacing", Double.POSITIVE_INFINITY)
                    .set("symmetric", false)
                    .set("fov_deg", List.of(fovDeg))
                    .set("aperture", List.of(aperture))
                    .set("max_hpbw_deg", rounded(2 * Trig.asinDeg(0.55 / core)))
                    .maybeScan(0.3, fovDeg)
                    .tighten("symmetric", true);
        }

        Draw narrowBeam() {
            int count = elements(14, 300);
            double aperture = rounded(count * size(0.65, 1.1));
            return set("max_spacing", Double.POSITIVE_INFINITY)
                    .set("symmetric", false)
                    .set("aperture", List.of(aperture))
                    .set("max_hpbw_deg", rounded(2 * Trig.asinDeg(size(0.48, 0.58) / aperture)))
                    .tighten("max_spacing", size(2.5, 5));
        }

        Draw taperedLine() {
            int count = elements(10, 80);
            return set("amplitudes", "free")
                    .set("min_amplitude", chance(0.5) ? 0 : size(0.15, 0.5))
                    .set("main_lobe_deg", List.of(rounded(2 * Trig.asinDeg(size(1.3, 2.6) / count))))
                    .set("max_spacing", size(1.2, 4))
                    .maybeScan(0.5, 45)
                    .tighten("max_spacing", size(0.8, 1.2));
        }

        Draw realLine() {
            elements(12, 40);
            switch (random.nextInt(4)) {
                case 0 ->
                    set("element_pattern", ElementPattern.cosine(size(0.5, 2))).maybeScan(0.5, 30);
                case 1 ->
                    set("band", new Band(1 - size(0.03, 0.2), 1 + size(0.03, 0.2)))
                            .maybeScan(0.5, 30);
                case 2 -> set("beam_deg", new Direction(-size(5, 30), 0)).addNull();
                default -> addNull();
            }
            return set("max_spacing", size(1.5, 4)).tighten("max_spacing", size(0.9, 1.5));
        }

        Draw shapedBeam() {
            int count = elements(12, 28);
            double topDeg = size(8, 25);
            double edgeDeg = rounded(Trig.asinDeg(Trig.sinDeg(topDeg) + size(1.8, 3) / count));
            double rippleDb = -size(0.7, 2.5);
            double levelDb = -size(22, 34);
            double slopeDb = chance(0.5) ? 0 : size(2, 8);
            List<Mask.Row> rows = List.of(
                    new Mask.Row(-90, levelDb, Double.NaN),
                    new Mask.Row(-edgeDeg, levelDb, Double.NaN),
                    new Mask.Row(-topDeg, slopeDb > 0 ? 0.5 : Double.NaN, rippleDb),
                    new Mask.Row(topDeg, slopeDb > 0 ? -slopeDb : Double.NaN, rippleDb - slopeDb),
                    new Mask.Row(edgeDeg, levelDb, Double.NaN),
                    new Mask.Row(90, levelDb, Double.NaN));
            return set("mask", new Mask(rows))
                    .set("amplitudes", "free")
                    .set("phases", "free")
                    .set("max_spacing", size(0.8, 2))
                    .tighten("max_spacing", 0.5);
        }

        Draw grid() {
            double widest = size(1.2, 6);
            return set("elements", List.of((int) size(6, 32), (int) size(6, 32)))
                    .set("max_spacing", widest)
                    .maybeScan(0.7, 45)
                    .tighten("max_spacing", size(0.9, 1.2));
        }

        Draw slots() {
            int pairs = (int) size(15, 100);
            return set("slots", List.of(2 * pairs))
                    .set("elements", List.of(2 * (int) (pairs * size(0.45, 0.85))))
                    .set("symmetric", false)
                    .maybeScan(0.3, 45)
                    .tighten("symmetric", true);
        }

        Draw roomyRegion() {
            int count = elements(24, 140);
            double suited = Math.sqrt(count) * size(0.75, 1.3);
            double room = suited * size(1.5, 3);
            Function<Double, Region> shape = chance(0.5)
                    ? side -> Region.disc(rounded(side / 2))
                    : side -> Region.rectangle(rounded(side), rounded(side));
            return set("region", shape.apply(room))
                    .set("main_lobe_deg", List.of(rounded(2 * Trig.asinDeg(1.6 / suited))))
                    .maybeScan(0.3, 30)
                    .tighten("region", shape.apply(suited * size(0.9, 1.15)));
        }

        Draw fullDisc() {
            int copies = random.nextInt(3, 8);
            int count = copies * (int) (size(28, 140) / copies);
            return set("elements", List.of(count))
                    .set("region", Region.disc(rounded(Math.sqrt(count) * size(0.4, 0.7))))
                    .maybeScan(0.5, 45)
                    .tighten("rotations", copies);
        }

        private Draw addNull() {
            double fromDeg = size(20, 55);
            return set(
                    "nulls", List.of(new NullSector(fromDeg, fromDeg + (chance(0.5) ? 0 : 2), 0, (int) size(32, 50))));
        }

        private int elements(int least, int most) {
            int count = (int) size(least, most);
            set("elements", List.of(count));
            return count;
        }

        private Draw maybeScan(double share, double widestDeg) {
            return chance(share) ? set("scan_deg", Math.floor(random.nextDouble(0.2, 1) * widestDeg)) : this;
        }

        private boolean chance(double share) {
            return random.nextDouble() < share;
        }

        /** Draws evenly on a logarithmic scale. */
        private double size(double least, double most) {
            return rounded(least * StrictMath.pow(most / least, random.nextDouble()));
        }

        private static double rounded(double value) {
            return Math.rint(1000 * value) / 1000;
        }

        private Draw set(String key, Object value) {
            settings.put(key, value);
            return this;
        }

        private Draw tighten(String key, Object value) {
            tightened.put(key, value);
            return this;
        }
    }
}
