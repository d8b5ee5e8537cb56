import { type Sheet, numberCount } from "../sheet.js";
import { findBody } from "./body.js";
import { findHeader, resolveColumns } from "./header.js";
import { readLong, readSideways } from "./long.js";
import { readMatrix, withPlainAxes } from "./matrix.js";
import { refuseShortHeader, shortHeaderOf } from "./row-labels.js";
import type { Samples } from "./samples.js";

/** Works out how the table is laid out in the sheet. Where two layouts fit, it refuses and names the deciding option. */
export function findSamples(whole: Sheet, wanted: readonly (string | number)[] | undefined, ranged: boolean): Samples {
  if (wanted) {
    const { sheet, columns, header } = resolveColumns(whole, wanted);
    const body = findBody(sheet, columns);
    const short = shortHeaderOf(sheet, body);
    if (short && header?.[0]) refuseShortHeader(sheet, short, columns);
    const names = short && !columns.includes(0) ? ["", ...short.cells.map(String)] : undefined;
    return readLong(sheet, body, header ?? names ?? findHeader(sheet, body), columns);
  }
  const body = findBody(whole);
  const plain = withPlainAxes(whole, body);
  const matrix = plain && readMatrix(plain, findBody(plain), ranged);
  if (matrix) return matrix;
  const header = findHeader(whole, body);
  const hasAxisAbove = body.above.slice(0, 1).some(({ cells }) => numberCount(cells) >= 2);
  return (
    (header || hasAxisAbove ? null : readSideways(whole, body)) ??
    readMatrix(whole, body, ranged) ??
    readLong(whole, body, header)
  );
}
