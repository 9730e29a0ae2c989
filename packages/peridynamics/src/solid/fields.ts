import type { Snapshot } from "@np/core";
import type { Field } from "@np/core/mesh";
import { requireChoice } from "@np/core/options";
import { AXES } from "@np/core/points";
import type { Body } from "./body.js";

/** Entries of a symmetric tensor in VTK's order. */
// prettier-ignore
const TENSOR_ENTRIES = [[0, 0], [1, 1], [2, 2], [0, 1], [1, 2], [0, 2]];

const scalar = (values: Float64Array): Field => ({ location: "point", components: 1, values });

/** Computes the output fields of a body. */
export class Fields {
  private spare?: Float64Array;
  private readonly makers: Record<string, () => Field> = {
    displacement: () => this.vector(this.body.displacement),
    velocity: () => this.vector(this.body.velocity),
    damage: () => this.damage(),
    reaction: () => this.reaction(),
    strainEnergyDensity: () => this.strainEnergyDensity(),
    stress: () => this.stress(),
  };

  constructor(private readonly body: Body) {}

  snapshot(names: readonly string[] = Object.keys(this.makers)): Snapshot {
    const known = Object.keys(this.makers);
    const fields = names.map(
      (name, k) => [name, this.makers[requireChoice(name, known, ["fields", k])]()] as const,
    );
    return {
      time: this.body.time,
      mesh: this.body.rules.domain,
      fields: Object.fromEntries(fields),
    };
  }

  private vector(vector: Float64Array): Field {
    const { layout } = this.body;
    return { location: "point", components: layout.dimension, values: layout.byPoint(vector) };
  }

  private perVolume(total: (slot: number) => number): Field {
    const { domain, section } = this.body.rules;
    const { slotOf } = this.body.layout;
    return scalar(
      domain.volumes.map((volume, point) => total(slotOf[point]) / (volume * section.depth)),
    );
  }

  private damage(): Field {
    const { bonds, layout } = this.body;
    const damage = new Float64Array(layout.slotOf.length);
    for (let point = 0; point < damage.length; point++) damage[point] = bonds.damage(point);
    return scalar(damage);
  }

  private reaction(): Field {
    const { constraints, force, mass, time } = this.body;
    const reaction = (this.spare ??= this.body.vector()).fill(0);
    const accelerations = this.body.inertia ? constraints.accelerations(time) : [];
    constraints.indices.forEach((index, k) => {
      reaction[index] = mass[constraints.points[k]] * (accelerations[k] ?? 0) - force[index];
    });
    return this.vector(reaction);
  }

  private strainEnergyDensity(): Field {
    const { bonds } = this.body;
    const { scratch, dilatation } = bonds;
    bonds.tally(scratch, "energy");
    return this.perVolume((slot) => {
      const coefficient = dilatation?.coefficient[slot];
      return scratch[slot] + (coefficient ? dilatation.p[slot] ** 2 / (2 * coefficient) : 0);
    });
  }

  /** The virial ½ Σ f ⊗ (ξ + η) per starting volume, which is the Cauchy stress at small strain. */
  private stress(): Field {
    const { bonds, layout, rules } = this.body;
    const { dimension, volumes } = rules.domain;
    const entries = TENSOR_ENTRIES.filter(([, column]) => column < dimension);
    const values = new Float64Array(entries.length * layout.slotOf.length);
    const row = (this.spare ??= this.body.vector());
    for (let axis = 0; axis < dimension; axis++) {
      bonds.tally(row, "virial", axis);
      entries.forEach(([first, second], k) => {
        if (first !== axis) return;
        for (let point = 0; point < volumes.length; point++) {
          values[point * entries.length + k] =
            row[layout.index(point, second)] / (volumes[point] * rules.section.depth);
        }
      });
    }
    const componentNames = entries.map(([first, second]) => AXES[first] + AXES[second]);
    return { location: "point", components: entries.length, componentNames, values };
  }
}
