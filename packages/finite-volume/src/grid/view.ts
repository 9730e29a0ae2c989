import { meshBox } from "@np/core/generators";
import { pointField, type Field, type Mesh } from "@np/core/mesh";
import type { TensorGrid } from "./grid.js";

/** The points of the mesh along an axis: each shows the value of node k, and has some of its width. */
function meshAxis(grid: TensorGrid, axis: number): { x: number; k: number; width: number }[] {
  const own = Array.from(grid.positions[axis], (x, k) => ({ x, k, width: grid.widths[axis][k] }));
  const [low, high] = grid.box.map((corner) => corner[axis]);
  if (grid.periodic[axis]) {
    own[0].width /= 2;
    return [...own, { ...own[0], x: high }];
  }
  if (!grid.centred) return own;
  return [{ x: low, k: 0, width: 0 }, ...own, { x: high, k: own.length - 1, width: 0 }];
}

/**
 * A grid as snapshots show it: cells that cover the whole box, with the values on their points. A
 * periodic axis repeats its first nodes at the far end, and cell centres repeat on the walls next to
 * them. The integral of a field over these cells is then the sum over the volumes.
 */
export class GridView {
  private built?: { mesh: Mesh; nodeOf: Int32Array };

  constructor(private readonly grid: TensorGrid) {}

  /** The mesh, made when it is first asked for. */
  get mesh(): Mesh {
    return (this.built ??= this.build()).mesh;
  }

  /** The node whose value each point of the mesh shows. */
  get nodeOf(): Int32Array {
    return (this.built ??= this.build()).nodeOf;
  }

  /** Copies values at the nodes into a field: one array for a scalar, one per axis for a vector. */
  field(...components: Float64Array[]): Field {
    const { nodeOf } = this;
    const count = components.length;
    const values = new Float64Array(count * nodeOf.length);
    components.forEach((component, c) => {
      for (let p = 0; p < nodeOf.length; p++) values[p * count + c] = component[nodeOf[p]];
    });
    return pointField(values, count);
  }

  private build(): { mesh: Mesh; nodeOf: Int32Array } {
    const { grid } = this;
    const axes = grid.shape.map((_, axis) => meshAxis(grid, axis));
    const mesh = meshBox({ box: grid.box, cells: axes.map(({ length }) => length - 1) });
    const nodeOf = new Int32Array(mesh.coordinates.length / grid.dimension);
    const volumes = new Float64Array(nodeOf.length).fill(1);
    let stride = 1;
    axes.forEach((points, axis) => {
      for (let p = 0; p < nodeOf.length; p++) {
        const { x, k, width } = points[Math.floor(p / stride) % points.length];
        mesh.coordinates[p * grid.dimension + axis] = x;
        volumes[p] *= width;
        nodeOf[p] += k * grid.strides[axis];
      }
      stride *= points.length;
    });
    return { mesh: { ...mesh, volumes }, nodeOf };
  }
}
