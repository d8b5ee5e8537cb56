// How one control changes the surface's options. Each drops the options that can no longer apply.
import type { Method, SurfaceOptions } from "@facetwise/core";

/** The option that only this method has. Its first value is the default. */
export const VARIANTS = {
  triangle: { option: "pattern", label: "Pattern", values: ["rising", "falling", "union-jack", "best-fit"] },
  rectangle: { option: "correction", label: "Correction", values: ["min", "mean", "max"] },
  "one-dimensional": { option: "sample", label: "Sample", values: ["left", "midpoint"] },
} as const;

export function withMethod({ grid, breakpoints, tolerance }: SurfaceOptions, method: Method): SurfaceOptions {
  return { method, grid, breakpoints, tolerance };
}

export function withGrid(options: SurfaceOptions, grid: SurfaceOptions["grid"]): SurfaceOptions {
  return { ...options, grid, breakpoints: undefined, tolerance: undefined, side: undefined };
}

export function withTolerance(options: SurfaceOptions, tolerance: number | undefined): SurfaceOptions {
  if (tolerance === undefined) return { ...options, tolerance, side: undefined };
  return { ...options, tolerance, grid: undefined, breakpoints: undefined, pattern: undefined };
}
