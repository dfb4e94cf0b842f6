package org.arraysynth.core.internal.score;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.field.PatternSamples;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.goal.Sky;
import org.arraysynth.core.internal.goal.Zone;
import org.arraysynth.core.internal.radiation.Scene;

/** The scenes of a problem with their zones, and the sampled patterns that suit its designs. Not thread-safe. */
final class Scenes {
    private static final int MAX_PLANS = 8;

    final List<Scene> list;
    final List<List<Zone>> zones;
    final Currents currents;

    private final Model model;
    /** Whether an unsteered pattern is the same at (u, v) and (−u, −v), and may be judged by half of its samples. */
    private final boolean even;

    private final Map<PatternSamples.Plan, PatternSamples> patterns = new LinkedHashMap<>();

    Scenes(Model model) {
        this.model = model;
        list = SceneLattice.of(model);
        Geometry geometry = model.geometry();
        double lobeWidth = 1 / Math.max(geometry.maxExtent(0), geometry.maxExtent(1));
        zones = list.stream()
                .map(scene -> model.goal().zones(new Sky(scene, geometry.spansPlane(), lobeWidth)))
                .toList();
        currents = new Currents(model.radiation());
        even = model.array().feed.isInPhase()
                && model.radiation().hasEvenElement()
                && !model.radiation().isCoupled()
                && zones.get(0).stream()
                        .allMatch(zone -> zone.role() == Zone.Role.SIDE_LOBES || zone.role() == Zone.Role.LIMIT);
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
                even && !scene.isSteered(),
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
