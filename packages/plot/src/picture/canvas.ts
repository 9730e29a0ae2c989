import { encode } from "fast-png";
import { inflateSync } from "fflate";
import { font } from "../generated/font.js";
import type { Colour } from "./colours.js";

export const INK: Colour = [33, 37, 41];
export const TITLE_HEIGHT = 44;
export const { width: LETTER_WIDTH, height: LINE_HEIGHT } = font;

let glyphs: Uint8Array | undefined;

/** A white picture to draw on, with y running down. */
export class Canvas {
  private readonly data: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8Array(3 * width * height).fill(255);
  }

  /** Lays a colour over a pixel, with an opacity from 0 to 1. */
  blend(x: number, y: number, colour: Colour, opacity: number = 1): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    for (let k = 0, at = 3 * (y * this.width + x); k < 3; k++, at++) {
      this.data[at] += Math.round(opacity * (colour[k] - this.data[at]));
    }
  }

  fill(left: number, top: number, width: number, height: number, colour: Colour): void {
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) this.blend(x, y, colour);
  }

  /** A smooth line with round ends, `width` pixels wide. */
  line(x0: number, y0: number, x1: number, y1: number, colour: Colour, width: number = 1.8): void {
    const reach = Math.ceil(width / 2 + 1);
    const [dx, dy] = [x1 - x0, y1 - y0];
    for (let y = Math.floor(Math.min(y0, y1)) - reach; y <= Math.max(y0, y1) + reach; y++) {
      for (let x = Math.floor(Math.min(x0, x1)) - reach; x <= Math.max(x0, x1) + reach; x++) {
        const along = Math.max(
          0,
          Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0),
        );
        const cover = (width + 1) / 2 - Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
        if (cover > 0) this.blend(x, y, colour, Math.min(1, cover));
      }
    }
  }

  /** Writes ASCII text centred on y. `anchor` is 0 to start at x, 0.5 to centre on it, 1 to end at it. */
  text(text: string, x: number, y: number, anchor: number = 0): void {
    glyphs ??= inflateSync(Uint8Array.from(atob(font.deflated), (char) => char.charCodeAt(0)));
    const ascii = text.replace(/[^ -~]/gu, "?");
    const left = Math.round(x - anchor * ascii.length * LETTER_WIDTH);
    const top = Math.round(y - LINE_HEIGHT / 2);
    const area = LETTER_WIDTH * LINE_HEIGHT;
    for (let letter = 0; letter < ascii.length; letter++) {
      for (let k = 0; k < area; k++) {
        const opacity = glyphs[(ascii.charCodeAt(letter) - 32) * area + k] / 255;
        this.blend(
          left + letter * LETTER_WIDTH + (k % LETTER_WIDTH),
          top + Math.floor(k / LETTER_WIDTH),
          INK,
          opacity,
        );
      }
    }
  }

  png(): Uint8Array {
    return encode({ width: this.width, height: this.height, data: this.data, channels: 3 });
  }
}
