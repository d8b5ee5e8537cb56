import type { Plane } from "@facetwise/core/internal";
import type { Ranges } from "../../bounds/box.js";
import { cornerPlane, cornersOn, scaledPlane } from "../envelope/plane.js";
import type { LiftedTerm, OnPart } from "../lifted-problem.js";
import { type Cut, type Entry, makeCut } from "./cut.js";

/** factor · switch · (argument − from), in columns. */
function onPartEntries(
  { column, perSwitch, constant }: OnPart,
  on: number | null,
  factor: number,
  from: number,
): Entry[] {
  if (factor === 0) return [];
  return [
    [column, factor],
    [on, factor * (perSwitch - from)],
    [null, factor * constant],
  ];
}

/** side · value ≥ plane, multiplied through by the term's switch. */
export function planeCut(
  k: number,
  term: LiftedTerm,
  side: 1 | -1,
  plane: Plane,
  slot: number | null = null,
): Cut | null {
  const [x, y] = term.onParts;
  const rounding =
    4 * Number.EPSILON * (Math.abs(plane.height) + Math.abs(plane.slopeX * plane.x) + Math.abs(plane.slopeY * plane.y));
  return makeCut(k, slot, [
    [term.value, -side],
    [term.switch, plane.height - rounding],
    ...onPartEntries(x, term.switch, plane.slopeX, plane.x),
    ...(y ? onPartEntries(y, term.switch, plane.slopeY, plane.y) : []),
  ]);
}

/** The rows that are known in closed form for a term in its box, each in a slot of its own. */
export function closedFormCuts(
  k: number,
  term: LiftedTerm,
  on: Ranges | null,
  off: Ranges | null,
  valueRange: Float64Array,
): Cut[] {
  const cuts: (Cut | null)[] = [];
  if (term.shape === "switched") cuts.push(...switchedCuts(k, term, on, off));
  else if (on && term.shape === "product")
    for (const side of term.sides)
      for (const corner of cornersOn(side)) {
        cuts.push(planeCut(k, term, side, scaledPlane(cornerPlane(on, corner), side), corner));
      }
  else if (on && term.shape === "quotient" && term.switch === null) cuts.push(...quotientCuts(k, term, on, valueRange));

  if (on && off && term.shape !== "switched")
    term.onParts.forEach((part, axis) => {
      // An on-part with a column of its own is held in range by its own term.
      if (part.column !== term.arguments[axis]) return;
      cuts.push(makeCut(k, 4 + 2 * axis, onPartEntries(part, term.switch, -1, on[2 * axis])));
      cuts.push(makeCut(k, 5 + 2 * axis, onPartEntries(part, term.switch, 1, on[2 * axis + 1])));
    });
  return cuts.filter((cut) => cut !== null);
}

/**
 * For value = b · (x − shift), with x in [L, U] while b is on and in [L′, U′] while it is off:
 *
 *   (L − shift) b ≤ value ≤ (U − shift) b        L′ (1 − b) ≤ x − value − shift · b ≤ U′ (1 − b)
 *
 * A state that cannot occur is given as null, and then any range will do for it.
 */
function switchedCuts(
  k: number,
  { value, switch: b, shift, arguments: [x] }: LiftedTerm,
  on: Ranges | null,
  off: Ranges | null,
): (Cut | null)[] {
  if (!on) return [];
  return [-1, 1].flatMap((sign, end) => {
    const rest = off ? off[end] : shift;
    return [
      off &&
        makeCut(k, end, [
          [value, sign],
          [b, -sign * (on[end] - shift)],
        ]),
      makeCut(k, 2 + end, [
        [x, sign],
        [value, -sign],
        [b, sign * (rest - shift)],
        [null, -sign * rest],
      ]),
    ];
  });
}

/** value = x / y means x = value · y, so McCormick's planes apply, even where y reaches 0. */
function quotientCuts(
  k: number,
  { value, arguments: [x, y] }: LiftedTerm,
  on: Ranges,
  valueRange: Float64Array,
): (Cut | null)[] {
  const factors = Float64Array.of(valueRange[0], valueRange[1], on[2], on[3]);
  return ([1, -1] as const).flatMap((side) =>
    cornersOn(side).map((corner) => {
      const { height, slopeX, slopeY } = cornerPlane(factors, corner);
      return makeCut(k, corner, [
        [x, -side],
        [value, side * slopeX],
        [y, side * slopeY],
        [null, -side * height],
      ]);
    }),
  );
}
