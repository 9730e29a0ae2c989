const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Fortran writes D or Q for E, and no letter at all before an exponent of three digits. */
const fortranExponent = /(?<=[\d.])[dq]|(?<=\.\d{1,40})(?=[+-]\d{3}$)/i;

/** A number as C, Fortran or a spreadsheet writes it, `nan` and `inf` included. */
export function parseNumber(text: string): number | undefined {
  if (decimal.test(text)) return Number(text);
  const plain = text.replaceAll("\u2212", "-").replace(fortranExponent, "e");
  if (decimal.test(plain)) return Number(plain);
  if (/^[+-]?inf(inity)?$/i.test(plain)) return plain[0] === "-" ? -Infinity : Infinity;
  return /^[+-]?nan(\(\w*\))?$/i.test(plain) ? NaN : undefined;
}
