import { formatNumber } from "../data/format.js";
import { type Child, element } from "./element.js";
import type { Ramp } from "./palette.js";

export function legend(...entries: Child[]): HTMLElement {
  return element("div", "fw-legend", ...entries);
}

export function key(label: string, colour: string, shape: "line" | "dashed" | "dot" | "ring" = "line"): HTMLElement {
  const sample = element("span", `fw-key fw-${shape}`);
  sample.style.color = colour;
  return element("span", "", sample, label);
}

export function rampKey(ramp: Ramp, low: string | number, high: string | number): HTMLElement {
  const sample = element("span", "fw-ramp");
  const stops = ramp.filter((_, k) => k % 10 === 0).map((colour) => `rgb(${colour.join(" ")})`);
  sample.style.background = `linear-gradient(to right, ${stops.join(", ")})`;
  const text = (end: string | number): string => (typeof end === "number" ? formatNumber(end, 4) : end);
  return element("span", "", text(low), sample, text(high));
}
