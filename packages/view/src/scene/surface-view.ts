import type { OperatingPoint } from "@facetwise/optimizer";
import type { Object3D } from "three";
import { pictureHeight } from "../charts/maps.js";
import { pointRadius, thinned } from "../charts/marks.js";
import type { DrawnSurface, SampledFunction } from "../data/picture.js";
import { button, checkbox, element, fill } from "../dom/element.js";
import { key, legend } from "../dom/legend.js";
import type { Palette } from "../dom/palette.js";
import type { Draw } from "../dom/stage.js";
import { drawAxes } from "./axes.js";
import { type Box, boxAround, placeIn, project } from "./box.js";
import { facetShape, functionSheet, functionWires } from "./shapes.js";
import type { Studio } from "./studio.js";

export interface SurfaceViewOptions {
  readonly points?: readonly OperatingPoint[];
  /** Given where several views are to share one scale. */
  readonly box?: Box;
  readonly withControls?: boolean;
}

/** A colour that viridis does not hold, and that shows on it and on both backgrounds. */
const WIRE_COLOUR = "#e8490f";
const HINT = "Drag or use the arrow keys to turn. Ctrl and the wheel, or + and -, zoom. Home resets.";

function drawPoints(pen: CanvasRenderingContext2D, pixels: readonly [number, number][], palette: Palette): void {
  Object.assign(pen, { fillStyle: palette.text, strokeStyle: palette.background, lineWidth: 1.5 });
  for (const [x, y] of pixels) {
    pen.beginPath();
    pen.arc(x, y, pointRadius(pixels.length), 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }
}

function controls(studio: Studio, layered: boolean): HTMLElement {
  const toggle = (layer: keyof Studio["shown"], label: HTMLElement | string): HTMLElement => {
    const control = checkbox(label, studio.shown[layer], (checked) => {
      studio.shown[layer] = checked;
      studio.repaint();
    });
    return element("span", "", control);
  };
  return legend(
    layered && toggle("facets", "facets"),
    layered && toggle("function", key("function", WIRE_COLOUR)),
    element("span", "", "drag to turn"),
    button("fw-link", "reset view", () => studio.orbit.reset()),
  );
}

/** A function of two variables and its facets, in 3-D. The studio must be available. */
export function surfaceView(
  studio: Studio,
  f: SampledFunction,
  surface: DrawnSurface | null,
  { points = [], box = boxAround(f, surface ? [surface] : []), withControls = true }: SurfaceViewOptions = {},
): Draw {
  const names = [...f.axes.map(({ name }) => name), f.name];
  const places = thinned(points).map(({ at, value }) => placeIn(box, [...at, value]));
  const canvas = Object.assign(element("canvas", "fw-scene"), {
    tabIndex: 0,
    role: "img",
    ariaLabel: `${f.name} over ${names[0]} and ${names[1]} in 3-D. ${HINT}`,
    title: HINT,
  });
  studio.orbit.listenTo(canvas);

  return (parent, width, palette) => {
    if (!canvas.parentNode) fill(parent, [canvas, withControls && controls(studio, surface !== null)]);
    const height = pictureHeight(width);
    canvas.style.height = `${height}px`;
    // WebGL's lines are one pixel wide and coarse, so a plain screen gets a finer picture too.
    const density = Math.max(1.5, devicePixelRatio);
    [canvas.width, canvas.height] = [Math.round(width * density), Math.round(height * density)];
    const pen = canvas.getContext("2d")!;
    pen.scale(density, density);

    const shapes = new Map<string, Object3D>();
    const builtOnce = (name: string, build: () => Object3D): Object3D =>
      shapes.get(name) ?? shapes.set(name, build()).get(name)!;
    const layers = (): Object3D[] => {
      const { shown } = studio;
      if (surface && shown.facets) {
        const facets = builtOnce("facets", () => facetShape(box, surface));
        return shown.function
          ? [facets, builtOnce("wires", () => functionWires(box, f.samples, WIRE_COLOUR))]
          : [facets];
      }
      return !surface || shown.function ? [builtOnce("sheet", () => functionSheet(box, f.samples))] : [];
    };
    const paint = (): void => {
      const projection = project(studio.orbit, width, height);
      pen.clearRect(0, 0, width, height);
      drawAxes(pen, projection, box, names, palette);
      pen.drawImage(studio.render(layers(), projection.camera, canvas.width, canvas.height), 0, 0, width, height);
      drawPoints(pen, places.map(projection.toPixel), palette);
    };
    studio.show({ canvas, shapes, paint });
  };
}
