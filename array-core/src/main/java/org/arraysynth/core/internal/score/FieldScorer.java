package org.arraysynth.core.internal.score;

import java.util.List;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.field.Lobe;
import org.arraysynth.core.internal.field.LobeFinder;
import org.arraysynth.core.internal.field.PatternSamples;
import org.arraysynth.core.internal.field.Probe;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Scene;

/** The cost of any geometry, radiation and goal, from the sampled pattern of each scene. */
final class FieldScorer implements Scorer {
    private static final double TOLERANCE = 1e-6;

    /** A limit under this field is a null, in which the field can change its sign within one step. */
    private static final double NULL_FIELD = 0.3;

    /** A planar pattern has so many lobes that only the higher ones are worth a row. */
    private static final double PLANAR_LOBE_SHARE = 0.6;

    private final Model model;
    private final Scenes scenes;
    private final Elements placed;
    private final double density;

    FieldScorer(Model model) {
        this.model = model;
        scenes = new Scenes(model);
        placed = new Elements(model.geometry().places());
        // A taper makes side lobes narrower and lower, so they need closer samples.
        density = (model.geometry().spansPlane() ? 4 : 8) * (model.array().feed.isEqual() ? 1 : 1.5);
    }

    @Override
    public double cost(double[] point) {
        model.array().place(point, true, placed);
        return cost(placed, 1, (scene, pattern, currents, lobe) -> {});
    }

    @Override
    public double cost(Elements elements) {
        return cost(elements.centred().normalised(), 1, (scene, pattern, currents, lobe) -> {});
    }

    @Override
    public double cost(double[] point, int axis, LobeRows lobes, LobeRows limits) {
        model.array().place(point, true, placed);
        double share = model.geometry().spansPlane() ? PLANAR_LOBE_SHARE : LOBE_SHARE;
        return cost(placed, share, (scene, pattern, currents, lobe) -> {
            Probe probe = new Probe(currents, model.radiation()::gain, lobe.u(), lobe.v(), lobe.peak());
            int group = 8 * (scene * scenes.zones.get(0).size() + lobe.zone());
            LobeRows rows = lobe.role() == Zone.Role.LIMIT ? limits : lobes;
            // A null also gets a row for each of four fixed phases, so that a step sees where the field will turn.
            int fixed = rows == limits && lobe.bound() < NULL_FIELD ? 4 : 0;
            for (int k = 0; k <= fixed; k++) {
                double phase = k < fixed ? k / 4.0 : probe.phase();
                if (fixed > 0 && k == fixed && Math.abs(Trig.sinTurns(2 * phase)) < 1e-6) {
                    break; // a real field has its row already
                }
                double field = probe.part(phase);
                double[] gradient = rows.add(
                        point.length,
                        group + k,
                        pattern.lobeU,
                        lobe.u(),
                        lobe.v(),
                        lobe.peak().u(),
                        lobe.peak().v());
                boolean floor = lobe.role() == Zone.Role.FLOOR;
                double value = rows == limits
                        ? field - lobe.bound()
                        : floor ? lobe.bound() / Math.max(field, 1e-15) : field / lobe.bound();
                rows.setLast(value);
                differentiate(
                        point,
                        probe,
                        phase,
                        rows == limits ? 1 : floor ? -value * value / lobe.bound() : 1 / lobe.bound(),
                        gradient);
            }
        });
    }

    /** Takes each lobe while its scene's currents still hold. */
    private interface Visitor {
        void visit(int scene, PatternSamples pattern, Elements currents, Lobe lobe);
    }

    private double cost(Elements feeds, double share, Visitor visitor) {
        double level = 0;
        double excess = 0;
        for (int i = 0; i < scenes.list.size(); i++) {
            Scene scene = scenes.list.get(i);
            Elements currents = scenes.currents.excite(feeds, scene);
            PatternSamples pattern = scenes.sample(scene, currents, density, TOLERANCE);
            List<Lobe> lobes = LobeFinder.find(pattern, scene, scenes.zones.get(i), share);
            level = Math.max(
                    level,
                    lobes.stream()
                            .filter(lobe -> lobe.role() != Zone.Role.LIMIT)
                            .mapToDouble(Lobe::level)
                            .max()
                            .orElse(0));
            for (Lobe lobe : lobes) {
                if (lobe.role() == Zone.Role.LIMIT) {
                    excess += Math.max(
                            0,
                            new Probe(currents, model.radiation()::gain, lobe.u(), lobe.v(), lobe.peak()).field()
                                    - lobe.bound());
                }
                if (lobe.role() == Zone.Role.LIMIT || lobe.level() >= share * level) {
                    visitor.visit(i, pattern, currents, lobe);
                }
            }
        }
        return model.goal().cost(level, excess);
    }

    private void differentiate(double[] point, Probe probe, double phase, double factor, double[] gradient) {
        Elements byCurrents = new Elements(placed.count);
        Elements byFeeds = new Elements(placed.count);
        probe.addGradient(phase, factor, byCurrents);
        scenes.currents.pullBack(byCurrents, 1, byFeeds);
        model.array().pullBack(point, byFeeds, gradient);
    }
}
