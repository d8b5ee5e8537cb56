import { scale } from "@observablehq/plot";

/** The stylesheet's colours, for SVG, where they follow the theme by themselves. */
export const INK = {
  background: "var(--fw-background)",
  text: "var(--fw-text)",
  muted: "var(--fw-muted)",
  line: "var(--fw-line)",
  blue: "var(--fw-blue)",
  orange: "var(--fw-orange)",
  green: "var(--fw-green)",
} as const;

/** The same colours as values, for a canvas. */
export type Palette = Readonly<Record<keyof typeof INK | "neutral" | "font", string>>;

export function readPalette(inside: Element): Palette {
  const style = getComputedStyle(inside);
  const names = [...Object.keys(INK), "neutral"];
  const colours = names.map((name) => [name, style.getPropertyValue(`--fw-${name}`).trim() || "gray"]);
  return { ...Object.fromEntries(colours), font: `11px ${style.fontFamily}` };
}

/** Red, green and blue, from 0 to 255, of evenly spaced steps along a colour scale. */
export type Ramp = readonly (readonly number[])[];

const STEPS = 201;

function rampOf(options: { scheme: "viridis" } | { range: string[]; interpolate: "lab" }): Ramp {
  const colours = scale({ color: { type: "linear", domain: [0, STEPS - 1], ...options } });
  const probe = new OffscreenCanvas(STEPS, 1).getContext("2d", { willReadFrequently: true })!;
  for (let k = 0; k < STEPS; k++) {
    probe.fillStyle = colours.apply(k) as string;
    probe.fillRect(k, 0, 1, 1);
  }
  const { data } = probe.getImageData(0, 0, STEPS, 1);
  return Array.from({ length: STEPS }, (_, k) => Array.from(data.subarray(4 * k, 4 * k + 3)));
}

let viridis: Ramp | undefined;

/** Viridis grows evenly lighter, so it reads the same in any colour vision. */
export function heightRamp(): Ramp {
  return (viridis ??= rampOf({ scheme: "viridis" }));
}

/** Blue where a surface is too low, orange where it is too high, and nearly the background where it is right. */
export function deviationRamp({ blue, neutral, orange }: Palette): Ramp {
  return rampOf({ range: [blue, neutral, orange], interpolate: "lab" });
}

/** `share` runs from 0 to 1 along the ramp. */
export function colourAt(ramp: Ramp, share: number): readonly number[] {
  return ramp[Math.round(Math.min(1, Math.max(0, share)) * (ramp.length - 1))];
}
