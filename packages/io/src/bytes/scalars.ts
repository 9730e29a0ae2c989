/** How one number is stored in binary. */
export interface Scalar {
  readonly size: number;
  readonly whole: boolean;
  read(view: DataView, at: number, littleEndian: boolean): number;
}

function whole(size: number, read: Scalar["read"]): Scalar {
  return { size, whole: true, read };
}

/** The binary number types, under the names that VTK's XML files use. */
export const scalars = {
  int8: whole(1, (view, at) => view.getInt8(at)),
  uint8: whole(1, (view, at) => view.getUint8(at)),
  int16: whole(2, (view, at, little) => view.getInt16(at, little)),
  uint16: whole(2, (view, at, little) => view.getUint16(at, little)),
  int32: whole(4, (view, at, little) => view.getInt32(at, little)),
  uint32: whole(4, (view, at, little) => view.getUint32(at, little)),
  int64: whole(8, (view, at, little) => {
    const [low, high] = [at + (little ? 0 : 4), at + (little ? 4 : 0)];
    return view.getInt32(high, little) * 2 ** 32 + view.getUint32(low, little);
  }),
  uint64: whole(8, (view, at, little) => {
    const [low, high] = [at + (little ? 0 : 4), at + (little ? 4 : 0)];
    return view.getUint32(high, little) * 2 ** 32 + view.getUint32(low, little);
  }),
  float32: { size: 4, whole: false, read: (view, at, little) => view.getFloat32(at, little) },
  float64: { size: 8, whole: false, read: (view, at, little) => view.getFloat64(at, little) },
} satisfies Record<string, Scalar>;

const byName = new Map<string, Scalar>(
  Object.entries({
    ...scalars,
    char: scalars.int8,
    signed_char: scalars.int8,
    uchar: scalars.uint8,
    short: scalars.int16,
    ushort: scalars.uint16,
    int: scalars.int32,
    uint: scalars.uint32,
    long: scalars.int64,
    ulong: scalars.uint64,
    float: scalars.float32,
    double: scalars.float64,
    vtkidtype: scalars.int32,
  }),
);

/** The type that a VTK or PLY file calls `name`. */
export function scalarNamed(name: string): Scalar | undefined {
  return byName.get(
    name
      .toLowerCase()
      .replace("unsigned_", "u")
      .replace(/^vtktype/, ""),
  );
}

/** A view on exactly these bytes. */
export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** All the numbers in `bytes`. */
export function readScalars(bytes: Uint8Array, type: Scalar, littleEndian: boolean): Float64Array {
  const view = viewOf(bytes);
  const values = new Float64Array(Math.floor(bytes.length / type.size));
  for (let k = 0; k < values.length; k++) values[k] = type.read(view, k * type.size, littleEndian);
  return values;
}
