package org.arraysynth.core.internal.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Dipole;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Refusal;
import org.arraysynth.core.internal.Trig;
import org.arraysynth.core.internal.geometry.Elements;
import org.arraysynth.core.internal.radiation.Antennas;
import org.arraysynth.core.internal.radiation.Network;
import org.arraysynth.core.model.Coupling;
import org.jspecify.annotations.Nullable;

/** Works out a design's currents, and what its generators see, for any steering and frequency. Not thread-safe. */
public final class Excitation {
    /** Networks are kept for this many entries of their matrices in all. */
    private static final double MAX_ENTRIES_KEPT = 2e6;

    private final Elements design;
    private final Viewpoint view;

    /** The network at each frequency, which serves every steering there. */
    private final Map<Double, Network> networks = new HashMap<>();

    private @Nullable Network asDrawn;

    /** The feeds and the currents of one case. */
    record State(Weights feeds, Weights currents) {}

    Excitation(Elements design, Viewpoint view) {
        Measurement.requireWithinLimits(design);
        this.design = design;
        this.view = view;
        if (view.antennas().coupling().filter(Coupling.dipoles()::equals).isEmpty()) {
            return;
        }
        if (design.hasHeights() || design.size() > Limits.COUPLED_ELEMENTS) {
            throw new Refusal(
                    "coupling",
                    "coupled dipoles must be at one height, and at most " + Limits.COUPLED_ELEMENTS
                            + ", since the work grows with their cube; leave the coupling out");
        }
        Dipole.collision(design.x(), design.y()).ifPresent(pair -> {
            throw new Refusal("coupling", pair + "; move them apart, or leave the coupling out");
        });
    }

    /** Returns the design with the feeds that give its weights as currents, if the view compensates. The largest is 1. */
    public static Elements feeds(Elements design, Viewpoint view) {
        if (!view.antennas().compensated()) {
            return design;
        }
        Weights feeds = Weights.of(design, 1, 0, 0, 0);
        new Excitation(design, view).networkAt(1).compensate(feeds.re(), feeds.im());
        return design.weightedAs(feeds.sources()).with(design.intent().withCompensated(true));
    }

    /**
     * Returns the currents that a design stands for, where the view compensates and its weights are compensated already. A file
     * may have lost the record of that. It shows all the same, if only the coupling makes a plane wave of the weights.
     */
    public static Elements uncompensated(Elements design, Viewpoint view) {
        if (!view.antennas().compensated()
                || (design.inPhase() && !design.intent().compensated())) {
            return design;
        }
        Weights currents = Weights.of(design, 1, 0, 0, 0);
        new Excitation(design, view).networkAt(1).drive(currents.re(), currents.im());
        Elements driven =
                design.weightedAs(currents.sources()).with(design.intent().withCompensated(false));
        return design.intent().compensated()
                        || (Measurement.planeWave(driven).isPresent()
                                && Measurement.planeWave(design).isEmpty())
                ? driven
                : design;
    }

    /** Returns R (a + b) / (a − b) for each port, from its incident and reflected waves. */
    public static List<double[]> activeImpedances(Elements design, Viewpoint view) {
        if (view.antennas().coupling().isEmpty()) {
            return List.of();
        }
        Excitation excitation = new Excitation(uncompensated(design, view), view);
        Weights in = excitation.at(view.ownCase()).feeds;
        Weights out = excitation.reflected(in, view.scale());
        return IntStream.range(0, design.size())
                .mapToObj(n -> {
                    double a = in.re()[n], b = in.im()[n], c = out.re()[n], d = out.im()[n];
                    double scale = excitation.networkAt(view.scale()).ohms(n) / squared(a - c, b - d);
                    return new double[] {scale * (squared(a, b) - squared(c, d)), scale * 2 * (a * d - b * c)};
                })
                .toList();
    }

    /** Returns the highest reflected share of a generator's power. */
    double reflection(Case at) {
        Weights in = at(at).feeds;
        Weights out = reflected(in, at.scale());
        return IntStream.range(0, design.size())
                .filter(n -> squared(in.re()[n], in.im()[n]) > 1e-24)
                .mapToDouble(n -> squared(out.re()[n], out.im()[n]) / squared(in.re()[n], in.im()[n]))
                .max()
                .orElse(0);
    }

    /** Tells whether the currents are the design's weights, steered: nothing couples them, or the feeds undo it exactly. */
    boolean givesWantedCurrents() {
        Antennas antennas = view.antennas();
        return antennas.coupling().isEmpty()
                || (antennas.compensated() && view.scale() == 1 && view.drawn().isEmpty());
    }

    /** Across a band time delays steer, and otherwise phases. Heights are made up for only where the view steers at all. */
    State at(Case at) {
        Antennas antennas = view.antennas();
        double cosine = Math.sqrt(Math.max(0, 1 - at.u() * at.u() - at.v() * at.v()));
        Weights wanted = Weights.of(
                view.drawn().orElse(design),
                antennas.band().isPresent() ? at.scale() : 1,
                at.u(),
                at.v(),
                view.isSteered() || antennas.scanDeg() > 0 ? cosine : cosine - 1);
        Weights placed = Weights.of(design, at.scale(), 0, 0, 0)
                .withGain(antennas.element().isPresent() ? antennas::gain : null);
        Weights feeds = placed.weightedAs(wanted);
        if (antennas.compensated()) {
            compensator().compensate(feeds.re(), feeds.im());
        }
        view.drawn().ifPresent(drawn -> addErrors(feeds, drawn));
        Weights currents = placed.weightedAs(antennas.compensated() && givesWantedCurrents() ? wanted : feeds);
        if (!givesWantedCurrents()) {
            networkAt(at.scale()).drive(currents.re(), currents.im());
        }
        return new State(feeds, currents);
    }

    /** Multiplies each feed by the ratio of its element's weight as built to that as drawn. */
    private void addErrors(Weights feeds, Elements drawn) {
        for (int n = 0; n < design.size(); n++) {
            double gain = drawn.amplitudes()[n] == 0 ? 1 : design.amplitudes()[n] / drawn.amplitudes()[n];
            double cos = gain * Trig.cosDeg(design.phasesDeg()[n] - drawn.phasesDeg()[n]);
            double sin = gain * Trig.sinDeg(design.phasesDeg()[n] - drawn.phasesDeg()[n]);
            double re = feeds.re()[n];
            feeds.re()[n] = re * cos - feeds.im()[n] * sin;
            feeds.im()[n] = re * sin + feeds.im()[n] * cos;
        }
    }

    private Weights reflected(Weights feeds, double scale) {
        Weights waves = feeds.weightedAs(feeds);
        networkAt(scale).reflect(waves.re(), waves.im());
        return waves;
    }

    private Network compensator() {
        if (asDrawn == null) {
            asDrawn = view.drawn().map(drawn -> network(drawn, 1)).orElseGet(() -> networkAt(1));
        }
        return asDrawn;
    }

    private Network networkAt(double scale) {
        if (!networks.containsKey(scale) && squared(design.size(), 0) * networks.size() > MAX_ENTRIES_KEPT) {
            networks.clear();
        }
        return networks.computeIfAbsent(scale, unused -> network(design, scale));
    }

    private Network network(Elements layout, double scale) {
        return Network.of(view.antennas().coupling().orElseThrow(), layout.x(), layout.y(), scale);
    }

    private static double squared(double re, double im) {
        return re * re + im * im;
    }
}
