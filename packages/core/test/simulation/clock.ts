/** A simulation that only keeps time, and notes its steps. `before` may refuse one by throwing. */
export function clock({ time = 0, suggested = () => 0.1, before = () => undefined } = {}) {
  return {
    time,
    steps: [],
    warnings: [],
    step(dt) {
      before(dt, this.time);
      this.time += dt;
      this.steps.push(dt);
    },
    suggestedStep() {
      return suggested(this.time);
    },
    diagnostics() {
      return { square: this.time ** 2 };
    },
  };
}
