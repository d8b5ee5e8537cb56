import { AmbientLight, type Camera, DirectionalLight, type Object3D, Scene, WebGLRenderer } from "three";
import { Orbit } from "./orbit.js";
import { disposeShape } from "./shapes.js";

/** One 3-D view on the page. */
export interface Shot {
  readonly canvas: HTMLCanvasElement;
  /** Those that it has built so far. */
  readonly shapes: ReadonlyMap<string, Object3D>;
  paint(): void;
}

/**
 * What the 3-D views of a page share: the camera's place, what is shown, and one WebGL context, of which a browser
 * allows only a few. Each view is rendered here on demand and copied to its own canvas.
 */
export class Studio {
  readonly orbit = new Orbit(() => this.repaint());
  readonly shown = { facets: true, function: true };
  readonly #shots = new Map<HTMLCanvasElement, Shot>();
  readonly #lamp = new DirectionalLight(0xffffff, 1.5);
  readonly #scene = new Scene().add(new AmbientLight(0xffffff, 1.9), this.#lamp);
  #renderer: WebGLRenderer | null | undefined;
  #frame = 0;

  /** Whether this browser has WebGL. Asking opens the context. */
  get available(): boolean {
    if (this.#renderer === undefined) {
      const canvas = document.createElement("canvas");
      const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
      this.#renderer = context && new WebGLRenderer({ canvas, context, alpha: true });
      canvas.addEventListener("webglcontextrestored", () => this.repaint());
    }
    return this.#renderer !== null;
  }

  /** Paints a view now and whenever the camera moves, in place of what its canvas showed before. */
  show(shot: Shot): void {
    this.#shots.get(shot.canvas)?.shapes.forEach(disposeShape);
    this.#shots.set(shot.canvas, shot);
    shot.paint();
  }

  /** The picture is valid until the next call. */
  render(shapes: readonly Object3D[], camera: Camera, width: number, height: number): HTMLCanvasElement {
    const renderer = this.#renderer!;
    const canvas = renderer.domElement;
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    this.#lamp.position.set(-2, 3, 0).applyMatrix4(camera.matrixWorld);
    for (const shape of shapes) this.#scene.add(shape);
    renderer.render(this.#scene, camera);
    for (const shape of shapes) this.#scene.remove(shape);
    return canvas;
  }

  repaint(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#shots.forEach((shot) => shot.paint()));
  }

  /** Frees the views that have left the page. */
  sweep(): void {
    for (const [canvas, { shapes }] of this.#shots) {
      if (canvas.isConnected) continue;
      shapes.forEach(disposeShape);
      this.#shots.delete(canvas);
    }
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    for (const { shapes } of this.#shots.values()) shapes.forEach(disposeShape);
    this.#shots.clear();
    this.#renderer?.dispose();
    this.#renderer?.forceContextLoss();
  }
}
