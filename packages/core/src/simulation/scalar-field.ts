import { InputError } from "../errors/errors.js";
import { suggest } from "../errors/format.js";
import type { Field } from "../mesh/index.js";
import { AXES } from "../points/grid.js";
import type { Snapshot } from "./api.js";

function componentNames({ components, componentNames }: Field): readonly string[] {
  return componentNames ?? AXES.slice(0, components);
}

/** Every name that {@link scalarField} accepts, but for the lone component of a scalar. */
export function scalarNames({ fields }: Pick<Snapshot, "fields">): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const parts =
      field.components > 1 ? componentNames(field).map((part) => `${name}.${part}`) : [];
    return field.components > 1 && field.componentNames ? parts : [name, ...parts];
  });
}

/** One number per entry: a scalar field, a component such as `displacement.y`, or a vector's length. */
export function scalarField(snapshot: Pick<Snapshot, "fields">, name: string): Field {
  const { fields } = snapshot;
  const [whole, part] = Object.hasOwn(fields, name) ? [name] : name.split(/\.(?=[^.]*$)/);
  const field = Object.hasOwn(fields, whole) ? fields[whole] : undefined;
  const component = field && part !== undefined ? componentNames(field).indexOf(part) : -1;
  if (field?.components === 1 && (part === undefined || component === 0)) return field;
  if (!field || (component < 0 && (part !== undefined || field.componentNames))) {
    throw new InputError(
      `"${name}" is not a scalar field; ${suggest(name, scalarNames(snapshot))}`,
    );
  }
  const { location, components, values } = field;
  const out = new Float64Array(values.length / components);
  for (let k = 0; k < out.length; k++) {
    if (component >= 0) out[k] = values[k * components + component];
    else {
      for (let c = 0; c < components; c++) out[k] += values[k * components + c] ** 2;
      out[k] = Math.sqrt(out[k]);
    }
  }
  return { location, components: 1, values: out };
}
