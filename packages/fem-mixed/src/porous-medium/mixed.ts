import { InputError } from "@np/core";
import { cellGraph, type CellGraph, type CellSides } from "@np/core/graph";
import { cellCentroids, cellField } from "@np/core/mesh";
import { openFacets, prescribedFacets, type Facet } from "./boundary.js";
import { startingDensity } from "./data.js";
import { FaceVelocities } from "./face-flow.js";
import { PowerLaw, raise } from "./laws.js";
import { CUTOFF, type Discretisation, type Inlet, type Medium } from "./network.js";

function graphOf({ mesh, periodic }: Medium): CellGraph {
  try {
    return cellGraph(mesh, { periodic });
  } catch (error) {
    if (!(error instanceof InputError) || error.path.length) throw error;
    const reason = `does not suit the method mixed, though log-density takes it: ${error.reason}`;
    throw new InputError(reason, ["domain"]);
  }
}

/** The side of its cell that a facet is. */
function sideOf({ start, middles }: CellSides, { cell, middle }: Facet): number {
  const gap = (side: number): number =>
    Math.hypot(...middle.map((x, axis) => x - middles[side * middle.length + axis]));
  let best = start[cell];
  for (let side = best + 1; side < start[cell + 1]; side++) if (gap(side) < gap(best)) best = side;
  return best;
}

/** The conductances between cells, whose permeabilities act in series. */
function seriesConductances(graph: CellGraph, permeability: Float64Array): number[] {
  const { links, linkSides, sides } = graph;
  return Array.from(graph.conductances, (conductance, link) => {
    const [first, second] = [permeability[links[2 * link]], permeability[links[2 * link + 1]]];
    if (first === 0 || second === 0) return 0;
    const near = Math.max(0, sides.depths[linkSides[2 * link]]);
    const far = Math.max(0, sides.depths[linkSides[2 * link + 1]]);
    return (conductance * (near + far)) / (near / first + far / second);
  });
}

/**
 * RT0–P0 elements with lumped velocities, condensed to the densities of the cells: equations (30) to
 * (34) of Vijaywargiya and Fu, arXiv:2303.14216. A prescribed density is a node without volume in
 * the middle of its facet.
 */
export function mixed(medium: Medium): Discretisation {
  const { space, mesh, exponent: m, coefficient, permeability, periodic, boundary } = medium;
  if (m === 1)
    throw new InputError("is 1, and mixed needs more; use the method log-density", ["exponent"]);
  const graph = graphOf(medium);
  const { dimension, sides } = graph;
  const cells = graph.volumes.length;
  const centroids = cellCentroids(mesh);
  const [coordinates, volumes] = [[...centroids], [...graph.volumes]];
  const [links, linkSides] = [[...graph.links], [...graph.linkSides]];
  const conductances = seriesConductances(graph, permeability);
  const heldBy = new Array<number>(cells).fill(-1);
  const inlets: (Inlet & { side: number })[] = [];
  const facets = prescribedFacets(space, periodic, boundary);
  for (const facet of facets) {
    const { entry, cell, middle, area } = facet;
    const side = sideOf(sides, facet);
    if (boundary[entry].density === undefined) {
      inlets.push({ entry, middle, area, nodes: [cell], side });
      continue;
    }
    // The centre of an obtuse triangle lies beyond the facet; then the cell is all but held itself.
    const depth = Math.max(sides.depths[side], (0.01 * volumes[cell]) / area);
    conductances.push((permeability[cell] * area) / depth);
    links.push(cell, volumes.length);
    linkSides.push(side, -1);
    coordinates.push(...middle);
    volumes.push(0);
    heldBy.push(entry);
  }
  const network = {
    dimension,
    coordinates: Float64Array.from(coordinates),
    volumes: Float64Array.from(volumes),
    links: Int32Array.from(links),
    conductances: Float64Array.from(conductances),
    heldBy: Int32Array.from(heldBy),
  };
  const start = startingDensity(medium.initial, network, cells);
  const faces = new FaceVelocities(medium, network, sides, Int32Array.from(linkSides), inlets);
  const forward = new Float64Array(conductances.length);
  const backward = new Float64Array(conductances.length);
  return {
    network,
    inlets,
    law: new PowerLaw(m - 1),
    start,
    monotone: true,
    rim: () => openFacets(space, periodic).map(({ cell }) => cell),
    conduct(density, scale) {
      const factor = (m / (m - 1)) * scale ** (m - 1);
      for (let link = 0; link < forward.length; link++) {
        const first = density[network.links[2 * link]];
        const second = density[network.links[2 * link + 1]];
        forward[link] = first > CUTOFF ? factor * network.conductances[link] * first : 0;
        backward[link] = second > CUTOFF ? factor * network.conductances[link] * second : 0;
      }
      return { forward, backward };
    },
    energy: (density) => (coefficient * raise(density, m)) / (m - 1),
    diagnostics: ({ density }, dt) => ({ cfl: dt * faces.fastestEmptying(density) }),
    field: (values) => cellField(values.slice(0, cells)),
    velocity: (outcome) => faces.atCentroids(outcome),
    faceFlow: (outcome) => faces.flow(outcome),
  };
}
