import { scalarField, type Snapshot } from "@np/core";
import type { CellBlock } from "@np/core/mesh";
import type { Drawer } from "../body/api.js";
import { Camera, placed } from "../body/camera.js";
import { bodyDrawer } from "../body/draw.js";
import type { BodyFrame } from "./data.js";
import { LayerPacker, type Deflate } from "./layers.js";

const PIXELS = 640;

/** A body in one position. */
interface View {
  readonly cells: readonly CellBlock[];
  readonly places: Float64Array;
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
    const { cells } = snapshot.mesh;
    const places = placed(snapshot);
    if (view?.cells === cells && places.every((x, k) => x === view.places[k])) return view;
    // A mesh of cells may move anywhere, while the fragments of a cloud are let fly out of the picture.
    const camera = view && !cells.length ? view.camera : new Camera(snapshot, PIXELS);
    return { cells, places, camera, draw: bodyDrawer(snapshot, camera, this.isosurface) };
  }
}
