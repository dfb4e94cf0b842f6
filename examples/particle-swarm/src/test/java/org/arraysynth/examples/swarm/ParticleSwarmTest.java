package org.arraysynth.examples.swarm;

import org.arraysynth.core.Synthesizer;
import org.arraysynth.testkit.SynthesizerContract;

class ParticleSwarmTest extends SynthesizerContract {
    @Override
    protected Synthesizer synthesizer() {
        return new ParticleSwarm();
    }
}
