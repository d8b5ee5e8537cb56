const START = { azimuth: -0.62, elevation: 0.48, zoom: 1 };
const RADIANS_PER_PIXEL = 0.01;
const KEY_TURN = 0.12;
const KEY_ZOOM = 1.15;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Where the camera stands. The 3-D views of one page share it, so they turn together, and it outlives their data. */
export class Orbit {
  /** Radians anticlockwise from the side of the lowest y. */
  azimuth = START.azimuth;
  /** Radians above the floor. */
  elevation = START.elevation;
  zoom = START.zoom;
  readonly #onMove: () => void;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
  }

  reset(): void {
    Object.assign(this, START);
    this.#onMove();
  }

  /** Lets pointer and keyboard move the camera. The plain wheel is left to scroll the page. */
  listenTo(target: HTMLElement): void {
    let last: PointerEvent | null = null;
    target.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      target.setPointerCapture(event.pointerId);
      last = event;
    });
    target.addEventListener("pointermove", (event) => {
      if (last?.pointerId !== event.pointerId) return;
      this.#move(
        (last.clientX - event.clientX) * RADIANS_PER_PIXEL,
        (event.clientY - last.clientY) * RADIANS_PER_PIXEL,
      );
      last = event;
    });
    target.addEventListener("lostpointercapture", () => (last = null));
    target.addEventListener("dblclick", () => this.reset());
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.#move(0, 0, Math.exp(-clamp(event.deltaY, -30, 30) / 200));
    };
    target.addEventListener("wheel", onWheel, { passive: false });
    target.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.#press(event.key)) event.preventDefault();
    });
  }

  #press(key: string): boolean {
    if (key === "ArrowLeft") this.#move(KEY_TURN, 0);
    else if (key === "ArrowRight") this.#move(-KEY_TURN, 0);
    else if (key === "ArrowUp") this.#move(0, -KEY_TURN);
    else if (key === "ArrowDown") this.#move(0, KEY_TURN);
    else if (key === "+" || key === "=") this.#move(0, 0, KEY_ZOOM);
    else if (key === "-") this.#move(0, 0, 1 / KEY_ZOOM);
    else if (key === "Home") this.reset();
    else return false;
    return true;
  }

  #move(turn: number, tilt: number, magnify = 1): void {
    this.azimuth += turn;
    this.elevation = clamp(this.elevation + tilt, 0, Math.PI / 2 - 0.01);
    this.zoom = clamp(this.zoom * magnify, 0.6, 6);
    this.#onMove();
  }
}
