/**
 * Antenna array problems, designs and metrics, and the {@link org.arraysynth.core.Synthesizer} interface.
 *
 * <p>Lengths are in wavelengths and angles in degrees from broadside. With u = sin θ, the array factor steered to θ₀ is
 * Σ wₙ exp(j2π xₙ (u − sin θ₀)), so a positive angle points toward +x.
 */
@NullMarked
package org.arraysynth.core;

import org.jspecify.annotations.NullMarked;
