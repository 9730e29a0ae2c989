// The library gives its TypeScript source as its types, which does not compile under our settings.
// The import "#constrainautor" in package.json pairs its code with this declaration.
import type Delaunator from "delaunator";

/** Forces edges into a Delaunay triangulation, in place. */
export default class Constrainautor {
  constructor(delaunay: Delaunator<Float64Array>);
  constrainOne(from: number, to: number): number;
}
