import { scalarField, type Snapshot } from "@np/core";
import type { CellBlock } from "@np/core/mesh";
import type { Drawer } from "../body/api.js";
import { Camera } from "../body/camera.js";
import { bodyDrawer } from "../body/draw.js";
import type { BodyFrame } from "./data.js";
import { LayerPacker, type Deflate } from "./layers.js";

const PIXELS = 640;

/** A body in one position. */
interface View {
  readonly cells: readonly CellBlock[];
  /** A copy of the coordinates, unless the body is drawn displaced from them. */
  readonly resting?: Float64Array;
  readonly camera: Camera;
  readonly draw: Drawer;
}

/** Draws the frames of a 2D or 3D body. One that stands still is rasterised once. */
export class BodyFrames {
  private readonly packer: LayerPacker;
  private view?: View;

  constructor(
    private readonly isosurface?: boolean,
    deflate?: Deflate,
  ) {
    this.packer = new LayerPacker(deflate);
  }

  render(snapshot: Snapshot, fields: readonly string[]): BodyFrame {
    const { camera, draw } = (this.view = this.viewOf(snapshot));
    const { width, height, window } = camera;
    const packed = this.packer.pack(fields, (name) => draw(scalarField(snapshot, name)));
    return { time: snapshot.time, width, height, window, ...packed };
  }

  private viewOf(snapshot: Snapshot): View {
    const { view } = this;
    const { cells, coordinates } = snapshot.mesh;
    const displaced = "displacement" in snapshot.fields;
    if (!displaced && view?.cells === cells && view.resting?.every((x, k) => x === coordinates[k]))
      return view;
    // A mesh of cells may move anywhere, while the fragments of a cloud are let fly out of the picture.
    const camera = view && !cells.length ? view.camera : new Camera(snapshot, PIXELS);
    const resting = displaced ? undefined : coordinates.slice();
    return { cells, resting, camera, draw: bodyDrawer(snapshot, camera, this.isosurface) };
  }
}
