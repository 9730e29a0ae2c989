import { addScaled, dot, maxNorm, type Operator } from "@np/core/dense";
import { realFft } from "@np/core/fft";
import type { LinearForces } from "./forces.js";

/** The forces of a periodic bar as one oscillator per Fourier mode, given their squared frequencies. */
export function spectralForces(size: number, symbols: Float64Array, shift: number): LinearForces {
  const fft = realFft(size);
  const modes = new Float64Array(fft.spectrumLength);
  const scaled = new Float64Array(fft.spectrumLength);
  const work = new Float64Array(size);
  const synthesise = (out: Float64Array, factors: Float64Array): void => {
    for (let k = 0; k < modes.length; k++) scaled[k] = factors[k >> 1] * modes[k];
    fft.inverse(out, scaled);
  };
  const multiplier =
    (factors: Float64Array): Operator =>
    (out, x) => {
      fft.forward(modes, x);
      synthesise(out, factors);
    };
  const squares = symbols.map((symbol) => symbol + shift);
  const stiffness = multiplier(symbols);
  const highest = maxNorm(squares);
  return {
    linear: true,
    top: { above: () => highest, sharp: () => highest },
    accelerate: multiplier(squares.map((square) => -square)),
    potential(u) {
      stiffness(work, u);
      return dot(u, work) / 2;
    },
    propagator(response) {
      const [f, g] = [0, 1].map((part) =>
        squares.map((square) => response(Math.sqrt(square))[part]),
      );
      return (displacement, velocity, input) => {
        fft.forward(modes, input);
        synthesise(work, f);
        addScaled(displacement, 1, work);
        synthesise(work, g);
        addScaled(velocity, 1, work);
      };
    },
    resolvent: (factor) => multiplier(squares.map((square) => 1 / (1 + factor * square))),
  };
}
