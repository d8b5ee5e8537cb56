import { approximate, plainFunction, study } from "@facetwise/core";
import type { Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { type Picture, comparisonPicture, progressPicture, solutionPicture, studyPicture } from "../src/data.js";
import type * as Package from "../src/index.js";
import { reportHtml } from "../src/report.js";
import { TestBrowser, bundle, chromiumPath, strictPage } from "./browser.js";
import { axis, declare, pictureOf, product, resultWith, rowWith, square } from "./fixtures.js";

declare const facetwise: typeof Package;
declare const window: Window & { view: Package.View; revealed?: unknown };

const POLL = { timeout: 20_000 };
const MARKUP = "</script><!--<script><img src=x onerror=alert(1)>";
const hours = Array.from({ length: 24 }, (_, k) => k + 1);
const history = [0, 1, 2].map((k) => ({
  seconds: k,
  phase: "refining",
  incumbent: 90 + 5 * k,
  bound: 110 - 5 * k,
  gap: 0.2 - 0.1 * k,
}));
const schedule = resultWith({
  ...declare(["flow", ["hour"], hours.map((hour) => [hour, hour % 3 ? (7 * hour) % 25 : 1e-14])]),
  functions: [
    {
      function: product,
      surface: approximate(product, { grid: 3 }),
      points: [{ label: "w, d", at: [1, 1], value: 1, approximation: 1 }],
    },
    { function: square, surface: null, points: [] },
  ],
  history,
});

const imageOf = (canvas: Locator) => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
const column = (page: Page, k: number) => page.locator(`tbody td:nth-child(${k})`).allTextContents();

/** The colour of a canvas at shares of its width from the left and of its height from the bottom. */
function colourOf(canvas: Locator, across: number, up: number) {
  return canvas.evaluate(
    (element: HTMLCanvasElement, [x, y]) => [
      ...element.getContext("2d")!.getImageData(x * element.width, (1 - y) * element.height, 1, 1).data,
    ],
    [across, up],
  );
}

describe.skipIf(!chromiumPath)("in a browser (needs chromium on PATH, or FACETWISE_CHROMIUM)", () => {
  let browser: TestBrowser;
  let html: string;
  beforeAll(async () => {
    browser = new TestBrowser();
    html = strictPage(await bundle("index.ts", "facetwise"));
  });
  afterEach(() => expect(browser.complaints.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  async function mount(picture: Picture, prepare = (page: Page): unknown => page) {
    const page = await browser.open(html);
    await prepare(page);
    await page.evaluate((json) => {
      const onReveal = (place: unknown) => (window.revealed = place);
      window.view = facetwise.mountView(document.querySelector("main")!, JSON.parse(json), { onReveal });
    }, JSON.stringify(picture));
    return page;
  }
  const update = (page: Page, picture: Picture) =>
    page.evaluate((json) => window.view.update(JSON.parse(json)), JSON.stringify(picture));

  test("the 3-D view turns by keys and by dragging, and keeps its camera and focus through an update", async () => {
    const picture = pictureOf(product, { grid: 3 });
    const page = await mount(picture);
    const scene = page.getByRole("img", { name: "area over width and depth in 3-D" }).first();
    expect((await colourOf(scene, 0.52, 0.42))[3]).toBe(255);
    const start = await imageOf(scene);
    await scene.press("ArrowLeft");
    await expect.poll(() => imageOf(scene), POLL).not.toBe(start);
    const turned = await imageOf(scene);

    await update(page, pictureOf(product, { grid: 5 }));
    expect(await imageOf(scene)).not.toBe(turned);
    await update(page, picture);
    expect(await imageOf(scene)).toBe(turned);
    await page.keyboard.press("Home");
    await expect.poll(() => imageOf(scene), POLL).toBe(start);
    await scene.dragTo(scene, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 160, y: 120 } });
    await expect.poll(() => imageOf(scene), POLL).not.toBe(start);
  });

  test("all 3-D views share one WebGL context, which disposing frees", async () => {
    const contexts = () =>
      (globalThis as unknown as { contexts: WebGL2RenderingContext[] }).contexts.map((context) =>
        context.isContextLost(),
      );
    const page = await mount(pictureOf(product, { grid: 3 }), (page) =>
      page.evaluate(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        const { contexts } = Object.assign(globalThis, { contexts: [] as unknown[] });
        HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string, options: unknown) {
          const context = getContext.call(this, kind, options);
          if (kind === "webgl2") contexts.push(context);
          return context;
        } as typeof getContext;
      }),
    );
    await update(page, pictureOf(product, { grid: 4 }));
    expect(await page.locator(".fw-scene").count()).toBe(4);
    expect(await page.evaluate(contexts)).toEqual([false]);
    await page.evaluate(() => window.view.dispose());
    expect(await page.evaluate(contexts)).toEqual([true]);
    expect(await page.locator("main").innerHTML()).toBe("");
  });

  test("without WebGL the function is drawn from above", async () => {
    const page = await mount(pictureOf(product, { grid: 3 }), (page) =>
      page.evaluate(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string) {
          return kind === "2d" ? getContext.call(this, kind) : null;
        } as typeof getContext;
      }),
    );
    expect(await page.locator(".fw-scene").count()).toBe(0);
    expect(await page.getByRole("img", { name: "area from above" }).textContent()).toMatch(/depth.*width/);
  });

  test("the error map puts each error where it is, in the colours of the theme", async () => {
    // The grid's corners miss a well near the top left and a hill near the bottom right.
    const bump = (x: number, y: number) => Math.exp(-100 * (x * x + y * y));
    const f = plainFunction(
      (x, y) => bump(x - 0.7, y - 0.3) / 2 - bump(x - 0.2, y - 0.7),
      [axis("x", 0, 1), axis("y", 0, 1)],
    );
    const page = await mount(pictureOf(f, { grid: 2 }));
    const map = page.locator(".fw-underlay").first();
    const [[red, , blue], [hillRed, , hillBlue]] = [await colourOf(map, 0.2, 0.7), await colourOf(map, 0.7, 0.3)];
    expect(red).toBeGreaterThan(blue + 100);
    expect(hillBlue).toBeGreaterThan(hillRed + 30);

    const [frame, ring] = [
      (await map.boundingBox())!,
      (await page.getByLabel("largest error", { exact: true }).first().boundingBox())!,
    ];
    expect((ring.x + ring.width / 2 - frame.x) / frame.width).toBeCloseTo(0.2, 1);
    expect((ring.y + ring.height / 2 - frame.y) / frame.height).toBeCloseTo(0.3, 1);

    const brightness = async () => (await colourOf(map, 0.9, 0.7))[1];
    expect(await brightness()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(brightness, POLL).toBeLessThan(60);
    await page.evaluate(() => document.body.classList.add("vscode-light"));
    await expect.poll(brightness, POLL).toBeGreaterThan(200);
  });

  test("every kind of picture fits a narrow panel", async () => {
    const pictures: Picture[] = [
      pictureOf(product, { grid: 3 }),
      pictureOf(square, { grid: 3 }),
      solutionPicture(schedule),
      progressPicture(history),
      comparisonPicture([rowWith({}), rowWith({ grid: 9, trueObjective: 98 })]),
      studyPicture(study({ functions: [product], grids: [3, 5] })),
    ];
    const page = await mount(pictures[0]);
    await page.setViewportSize({ width: 300, height: 600 });
    const overflow = () =>
      page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
    await expect.poll(overflow, POLL).toBe(0);
    for (const picture of pictures) {
      await update(page, picture);
      expect(await page.locator(".fw-chart > svg").count(), picture.kind).toBeGreaterThan(0);
      expect(await page.locator("main").innerHTML(), picture.kind).not.toMatch(/NaN|undefined/);
      expect(await overflow(), picture.kind).toBe(0);
    }
  });

  test("a table sorts and filters, and stays so through an update", async () => {
    const page = await mount(solutionPicture(schedule));
    await page.getByLabel("Hide zeros").check();
    expect(await column(page, 1)).toEqual(hours.filter((hour) => hour % 3).map(String));
    await page.getByRole("searchbox").fill("flow >= 20 hour<20");
    await page.getByRole("button", { name: "flow" }).press("Enter");
    expect(await column(page, 2)).toEqual(["20", "23", "24"]);
    await page.keyboard.press("Enter");
    await update(page, solutionPicture(schedule));
    expect(await column(page, 1)).toEqual(["7", "14", "10"]);

    const plot = page.getByRole("img", { name: "flow over hour" });
    await plot.hover();
    await expect.poll(() => plot.textContent(), POLL).toMatch(/flow\[1\d\] = \d/);

    await page.getByLabel("Function", { exact: true }).selectOption("drag");
    expect(await page.getByRole("img", { name: "The curve of drag" }).count()).toBe(1);
  });

  test("a table of 500,000 values puts one page of them in the document", async () => {
    const rows = Array.from({ length: 500_000 }, (_, k) => [
      `site ${k % 1000}`,
      Math.floor(k / 1000),
      (k * 7919) % 500_000,
    ]);
    const page = await mount(solutionPicture(resultWith(declare(["ship", ["site", "day"], rows]))));
    await page.getByRole("button", { name: "ship" }).click();
    await page.getByRole("button", { name: "Next" }).click();
    expect(await column(page, 3)).toEqual(Array.from({ length: 200 }, (_, k) => String(200 + k)));
    await page.getByRole("searchbox").fill("999");
    expect(await page.getByRole("status").textContent()).toBe("1–200 of 500 that match, of 500,000 rows");
  });

  test("a row in a conflict leads to its statement", async () => {
    const place = { file: "plant.fw", line: 7, column: 1 };
    const page = await mount(
      solutionPicture(resultWith({ status: "infeasible", conflict: [{ name: "cap[3]", place }] })),
    );
    await page.getByRole("button", { name: "plant.fw:7" }).click();
    expect(await page.evaluate(() => window.revealed)).toEqual(place);
  });

  test("a report loads nothing, and a user's text stays text", async () => {
    const result = resultWith({
      ...declare([
        MARKUP,
        [MARKUP],
        [
          [MARKUP, 1],
          ["b", 2],
        ],
      ]),
      warnings: [MARKUP],
    });
    const script = `${await bundle("report-page.ts")};document.body.dataset.last = ${JSON.stringify(MARKUP)}`;
    const report = reportHtml(
      { title: MARKUP, subtitle: MARKUP, picture: solutionPicture(result, { output: MARKUP }) },
      script,
    );
    expect(report).not.toContain("</script><!--");
    const page = await browser.open(report);
    for (const selector of ["h1", "header p", "li", "th", "td", "pre"]) {
      expect(await page.locator(selector).first().textContent()).toBe(MARKUP);
    }
    expect(await page.locator("body").getAttribute("data-last")).toBe(MARKUP);
    expect(await page.locator("img").count()).toBe(0);
  });
});
