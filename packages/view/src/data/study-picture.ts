import type { StudyRow, TrueFunction } from "@facetwise/core";
import type { MilpSize, StudyPicture, StudyPoint } from "./picture.js";

/** `sizeOf` gives what one use of a row's surface adds to a MILP. */
export function studyPicture(
  rows: readonly StudyRow[],
  sizeOf: (row: StudyRow) => MilpSize | null = () => null,
): StudyPicture {
  const pointsOf = new Map<TrueFunction, StudyPoint[]>(rows.map((row) => [row.function, []]));
  for (const row of rows) {
    const {
      method,
      grid,
      pieces,
      error: { mean, max },
    } = row;
    pointsOf
      .get(row.function)!
      .push({ method, grid: grid.join("×"), breakpoints: grid[0], pieces, mean, max, size: sizeOf(row) });
  }
  return { kind: "study", functions: [...pointsOf].map(([{ name }, points]) => ({ name, points })) };
}
