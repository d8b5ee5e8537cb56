import { parseNumber } from "../file/numbers.js";
import { type Cell, type Row, type Sheet, addressOf, isNumber, isText, mistake, numberCount } from "../sheet.js";
import { type Body, MISSING, TOTAL, countIn, covers, numberAt, severalTables, spanOf, splitAtGaps } from "./body.js";
import { columnsOption, findHeader } from "./header.js";
import { countsRows, shortHeaderOf } from "./row-labels.js";
import { type Samples, areDistinct, isMonotonic } from "./samples.js";

/** x across `top`, lined up with the columns of `rows`, and y down the first column. */
interface Matrix {
  readonly top: Row;
  readonly rows: readonly Row[];
  readonly warning?: string;
}

const PLACEHOLDERS = [0, -1, 999, -999, 9999, -9999];

/** Reads the body as a matrix, or gives null if it is none. `ranged` tells that the user chose its cells. */
export function readMatrix(sheet: Sheet, body: Body, ranged: boolean): Samples | null {
  const matrix =
    withShortFirstRow(sheet, body) ?? withHeaderAbove(sheet, body) ?? withNumericCorner(sheet, body, ranged);
  if (!matrix) return null;
  const { top, rows } = matrix;
  const [left] = body.core;
  const columns = matrixColumns(sheet, matrix, body);
  const xs = columns.map((column) => numberAt(sheet, top, column));
  const size = rows.length * columns.length;
  const [x, y, values, lines] = [
    new Float64Array(size),
    new Float64Array(size),
    new Float64Array(size),
    new Int32Array(size),
  ];
  rows.forEach((row, j) => {
    const first = j * columns.length;
    y.fill(numberAt(sheet, row, left), first, first + columns.length);
    x.set(xs, first);
    lines.fill(row.line, first, first + columns.length);
    columns.forEach((column, i) => (values[first + i] = numberAt(sheet, row, column)));
  });

  // A corner such as "head \ flow" names the rows and then the columns.
  const [yName, xName] =
    /^([^\\]+)\\+([^\\]+)$/
      .exec(String(top.cells[left]))
      ?.slice(1)
      .map((name) => name.trim()) ?? [];
  const range = `${addressOf(sheet, top.line, left)}:${addressOf(sheet, rows[rows.length - 1].line, columns[columns.length - 1])}`;
  const warnings = [...body.warnings, ...(matrix.warning ? [matrix.warning] : [])];
  const pointColumns = columnsOption(columns.slice(0, 3));
  if (
    rows.length > 2 &&
    xs.every((value, i) => value === i) &&
    rows.every(({ cells }) => Number.isInteger(cells[left]))
  )
    warnings.push(
      `The x values count from 0, as the numbers of columns do. If each row is a numbered point, add ${pointColumns}.`,
    );
  else if (rows.length > 2 && countsRows([top, ...rows], left) && !standsApart(xs, rows, columns))
    warnings.push(
      `The numbers were read as a matrix, but column ${left + 1} may only number the rows. If each row is a point, add ${pointColumns}.`,
    );
  if (rows.length === 1)
    return { coordinates: [x], values, lines, names: [xName], layout: `one row of a matrix in ${range}`, warnings };
  const layout = `a matrix in ${range}, with ${xName ?? "x"} across and ${yName ?? "y"} down`;
  return { coordinates: [x, y], values, lines, names: [xName, yName], layout, warnings };
}

/** The sheet without the units of y values such as "7 °C", and without a last column of totals. Null if it has neither. */
export function withPlainAxes(sheet: Sheet, { rows, core, above }: Body): Sheet | null {
  const [left, right] = [core[0] - 1, core[core.length - 1]];
  const edits = new Map<Row, readonly Cell[]>();
  for (const labelled of [rows, rows.slice(1)]) {
    const ys = withoutUnits(
      labelled.map(({ cells }) => cells[left]),
      undefined,
    );
    if (!ys || ys.length < 2) continue;
    labelled.forEach((row, k) => edits.set(row, row.cells.with(left, ys[k])));
    break;
  }
  if (above[0] && TOTAL.test(String(above[0].cells[right])) && countIn(above[0], core) >= 2)
    for (const row of [above[0], ...rows]) edits.set(row, (edits.get(row) ?? row.cells).slice(0, right));
  if (edits.size === 0) return null;
  return { ...sheet, rows: sheet.rows.map((row) => ({ ...row, cells: edits.get(row) ?? row.cells })) };
}

/** The columns of values. A sparse column of numbers beyond a gap is one of notes. */
function matrixColumns(sheet: Sheet, { top, rows }: Matrix, { core }: Body): number[] {
  const counts: number[] = [];
  for (const { cells } of [top, ...rows])
    cells.forEach((cell, column) => (counts[column] = (counts[column] ?? 0) + +isNumber(cell)));
  const columns = [...counts.keys()].filter((column) => column > core[0] && counts[column] > 0);
  const isNote = (column: number): boolean =>
    column > core[core.length - 1] + 1 &&
    counts[column - 1] < rows.length &&
    !isNumber(top.cells[column]) &&
    2 * counts[column] < rows.length;
  const kept = columns.filter((column) => !isNote(column));
  const gap = kept.findIndex((column, k) => k > 0 && column > kept[k - 1] + 1);
  if (gap > 0 && !areDistinct(kept.map((column) => top.cells[column])))
    throw mistake(
      sheet,
      "matrices stand side by side, so --range must choose one",
      "Give --range the cells of one, with its axes.",
      top.line,
      kept[gap],
    );
  return kept;
}

function withHeaderAbove(sheet: Sheet, body: Body): Matrix | null {
  const { core, rows, above } = body;
  if (core.length < 3) return null;
  const [left, ...columns] = core;
  const isNames = (row: Row | undefined): boolean =>
    !!row && !row.comment && covers(row, core) && areDistinct(core.map((column) => row.cells[column]));
  // Rows of units or remarks may come between the x values and the rest.
  for (const [k, row] of above.slice(0, 4).entries()) {
    const top = lineUp(sheet, row, core);
    const numbers = countIn(top, columns);
    if (numbers === columns.length && !isNumber(top.cells[left])) {
      if (row.comment && above.slice(k).some(isNames)) return null;
      const corner = String(top.cells[left] ?? "");
      // Under a header that names each column, it is a point that lacks its x.
      const damaged = MISSING.test(corner) || core.length === 3;
      if (top === row && isNames(above[k + 1]) && damaged) numberAt(sheet, row, left);
      // Under another row of x values, it is one that lacks its y.
      if (
        !row.comment &&
        above[k + 1]?.line === row.line - 1 &&
        countIn(lineUp(sheet, above[k + 1], core), columns) === numbers &&
        !above[k + 1].comment
      )
        numberAt(sheet, row, left);
      if (areDistinct(rows.map(({ cells }) => cells[left]))) return { top, rows };
      if (2 * new Set(rows.map(({ cells }) => cells[left])).size > rows.length && core.length > 3) return { top, rows };
      throw mistake(
        sheet,
        `row ${row.line} may hold the x values of a matrix, but the y values below it repeat, so --range or --columns must decide`,
        "For a point in each row, add --columns 1,2,3. For one matrix of several, give its cells to --range.",
        row.line,
      );
    }
    const isProse = sheet.spaced && row.cells.filter(isText).length > 2;
    if (!row.comment && !isProse && k === 0 && numbers >= 2 && 2 * numbers >= core.length && !isNames(above[1]))
      for (const column of columns) numberAt(sheet, row, column);
    if (isNames(row) || (numbers > 0 && !row.comment)) break;
  }
  return null;
}

/** The row with its x values as numbers, each over its column. */
function lineUp(sheet: Sheet, row: Row, core: readonly number[]): Row {
  const count = core.length - 1;
  const last = row.cells.findLastIndex((cell) => cell !== "");
  const tail = row.cells.slice(Math.max(0, last + 1 - count), last + 1);
  const slipped =
    (sheet.spaced || row.comment) &&
    last !== core[count] &&
    numberCount(row.cells) === count &&
    numberCount(tail) === count;
  const values = slipped
    ? tail
    : withoutUnits(
        core.slice(1).map((column) => row.cells[column]),
        row.cells[core[0]],
      );
  if (!values) return row;
  const cells: Cell[] = new Array<Cell>(core[count] + 1).fill("");
  cells[core[0]] = slipped ? row.cells.slice(0, last + 1 - count).join(" ") : (row.cells[core[0]] ?? "");
  values.forEach((value, k) => (cells[core[k + 1]] = value));
  return { ...row, cells };
}

/** The numbers in headings such as "35 °C", "45 °C" or "n=1000", "n=2000", which differ in nothing else. */
function withoutUnits(cells: readonly (Cell | undefined)[], corner: Cell | undefined): number[] | null {
  if (!isText(cells[0])) return null;
  const pattern = /^([^\d=]{1,30}=\s*)?([+\-−]?\d[\d.,]*)(\s*[\p{L}°[(].{0,15})?$/u;
  const parts = cells.map((cell) => (isText(cell) ? pattern.exec(cell) : null));
  const [first] = parts;
  if (!first || isNumber(corner) || parts.some((part) => !part || part[1] !== first[1] || part[3] !== first[3]))
    return null;
  const values = parts.map((part) => parseNumber(part?.[2] ?? "", /,\d{1,2}$/.test(part?.[2] ?? "") ? "," : "."));
  return values.every(Number.isFinite) && areDistinct(values) ? values : null;
}

/** With no corner at all, the x values are one field short. */
function withShortFirstRow(sheet: Sheet, body: Body): Matrix | null {
  const {
    core,
    rows: [first, ...rows],
  } = body;
  const fields = first.cells.slice(core[0]);
  if (
    !sheet.lines ||
    core.length < 3 ||
    fields.length !== core.length - 1 ||
    !fields.every(isNumber) ||
    findHeader(sheet, body)
  )
    return null;
  const ys = rows.map(({ cells }) => cells[core[0]]);
  // Two numbers above three columns might as well be the table's size, or a point with no value.
  if (
    !areDistinct(fields) ||
    !areDistinct(ys) ||
    (core.length === 3 && !(isMonotonic(ys as number[]) && fields[0] !== rows.length))
  )
    return null;
  const cells = [...first.cells.slice(0, core[0]), "", ...fields];
  const warning =
    core.length === 3 ? `Line ${first.line} has two numbers, which were read as the x values of a matrix.` : undefined;
  return { top: { ...first, cells }, rows, warning };
}

/** Numbers in every cell, and no header: the corner is a placeholder, or else each row is a point. */
function withNumericCorner(sheet: Sheet, body: Body, ranged: boolean): Matrix | null {
  const {
    core,
    above,
    rows: [top, ...rows],
  } = body;
  if (core.length < 3 || rows.length < 2 || countIn(top, core) < core.length) return null;
  const [corner, ...xs] = core.map((column) => top.cells[column] as number);
  const ys = rows.map(({ cells }) => cells[core[0]]).filter(isNumber);
  const blocks = splitAtGaps(body.rows);
  const isMatrix = ([head, ...rest]: Row[]): boolean =>
    head.cells[core[0]] === corner &&
    rest.length > 1 &&
    isMonotonic(core.slice(1).map((column) => head.cells[column] as number)) &&
    isMonotonic(rest.map(({ cells }) => cells[core[0]] as number));
  if (blocks.length > 1 && core.length > 3 && blocks.every(isMatrix) && !findHeader(sheet, body))
    throw severalTables(sheet, blocks, core);
  if (!areDistinct(xs) || !areDistinct(ys)) return null;
  const ordered = isMonotonic(xs) && isMonotonic(ys);
  const declared = above
    .slice(0, 5)
    .some(({ line }) => /^\s*(?:double|float)\s+\w+\s*\(\s*\d+\s*,\s*\d+\s*\)/.test(sheet.lines?.[line - 1] ?? ""));
  if (declared && ordered) {
    // Modelica declares curves over the first column in the same way, and there the first row leads into the others.
    const leadsIn = core.every((column) => isMonotonic(body.rows.map(({ cells }) => cells[column] as number)));
    const warning = `The table was read as a matrix with ${corner} in its corner. For a curve over the first column, add --columns ${core[0] + 1},${core[1] + 1}.`;
    return { top, rows, warning: leadsIn && !standsApart(xs, rows, core.slice(1)) ? warning : undefined };
  }

  const header = findHeader(sheet, body);
  const named =
    header && new Set(core.map((column) => header[column]).filter(Boolean)).size >= Math.min(3, core.length - 2);
  const placeholder = PLACEHOLDERS.includes(corner);
  const outOfOrder = ordered && !isMonotonic([corner, ...ys]);
  if ((named || shortHeaderOf(sheet, body)) && !declared) return null;
  if (ordered && core.length > 3 && (placeholder || outOfOrder || ranged || core.length > 5)) return { top, rows };
  if (ordered && standsApart(xs, rows, core.slice(1))) {
    const warning = `The numbers in ${addressOf(sheet, top.line, core[1])}:${addressOf(sheet, top.line, core[core.length - 1])} are unlike those below, and were read as the x values of a matrix. For a point in each row, give its columns to --columns.`;
    return { top, rows, warning };
  }
  if (core.length === 3 ? !(ordered && placeholder) : !(ordered || placeholder)) return null;
  const numbered = countsRows(body.rows, core[0])
    ? `, or ${columnsOption(core.slice(1, 4))} if column ${core[0] + 1} only numbers the rows`
    : "";
  throw mistake(
    sheet,
    `the numbers could be a matrix with ${corner} in its corner, or a point in each row, so --columns must decide`,
    `For a point in each row, add a header or ${columnsOption(core.slice(0, 3))}${numbered}. For a matrix, put a word such as y\\x in its corner.`,
    top.line,
    core[0],
  );
}

/** Each x lies much farther from the values below than those lie from each other, so it is no value itself. */
function standsApart(xs: readonly number[], rows: readonly Row[], columns: readonly number[]): boolean {
  const [low, high] = spanOf(rows, columns);
  return xs.every((x) => Math.max(low - x, x - high) > 3 * (high - low));
}
