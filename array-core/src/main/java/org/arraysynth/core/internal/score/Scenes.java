package org.arraysynth.core.internal.score;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.field.PatternSamples;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Currents;
import org.arraysynth.core.internal.radiation.Scene;

/** The scenes of a problem with their zones, and the sampled patterns that suit its designs. Not thread-safe. */
final class Scenes {
    private static final int MAX_PLANS = 8;

    final List<Scene> list;
    final List<List<Zone>> zones;
    final Currents currents;

    private final Model model;
    private final Map<PatternSamples.Plan, PatternSamples> patterns = new LinkedHashMap<>();

    Scenes(Model model) {
        this.model = model;
        list = model.radiation().scenes(model.array());
        zones = IntStream.range(0, list.size())
                .mapToObj(i -> model.goal()
                        .zones(
                                list.get(i),
                                i == 0,
                                model.geometry().spansPlane(),
                                1
                                        / Math.max(
                                                model.geometry().maxExtent(0),
                                                model.geometry().maxExtent(1))))
                .toList();
        currents = model.radiation().newCurrents();
    }

    /** Returns the pattern of a scene's currents. Its sampling depends on them alone, and not on earlier calls. */
    PatternSamples sample(Scene scene, Elements radiating, double density, double tolerance) {
        Geometry geometry = model.geometry();
        PatternSamples.Plan plan = new PatternSamples.Plan(
                PatternSamples.Plan.sizeClass(Numbers.extent(radiating.x), geometry.maxExtent(0)),
                geometry.spansPlane()
                        ? PatternSamples.Plan.sizeClass(Numbers.extent(radiating.y), geometry.maxExtent(1))
                        : 0,
                density,
                scene.reach(),
                !scene.isSteered()
                        && model.array().feed.isInPhase()
                        && model.radiation().isEven()
                        && model.goal().isEven(),
                tolerance);
        if (patterns.size() > MAX_PLANS && !patterns.containsKey(plan)) {
            patterns.remove(patterns.keySet().iterator().next());
        }
        PatternSamples pattern = patterns.computeIfAbsent(
                plan, made -> new PatternSamples(made, model.radiation()::gain, radiating.count));
        pattern.load(radiating);
        return pattern;
    }

    /** Frees the patterns of samplings that are no longer wanted. */
    void forgetPatterns() {
        patterns.clear();
    }
}
