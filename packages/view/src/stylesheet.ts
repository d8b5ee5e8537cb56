/** Blue, orange and green stay apart under the common kinds of colour blindness. */
const LIGHT = `
  color-scheme: light;
  --fw-background: var(--vscode-editor-background, #ffffff);
  --fw-text: var(--vscode-editor-foreground, #1d232b);
  --fw-muted: #59636e;
  --fw-line: #d5dae0;
  --fw-panel: #8794a314;
  --fw-blue: #0b62ad;
  --fw-orange: #c4540a;
  --fw-green: #00805e;
  --fw-neutral: #f7f7f5;`;

const DARK = `
  color-scheme: dark;
  --fw-background: var(--vscode-editor-background, #14181d);
  --fw-text: var(--vscode-editor-foreground, #e2e7ed);
  --fw-muted: #9da8b4;
  --fw-line: #3a424c;
  --fw-panel: #8794a31c;
  --fw-blue: #5cb3f5;
  --fw-orange: #f5a04a;
  --fw-green: #3ccba0;
  --fw-neutral: #23272d;`;

/** The CSS that a view needs. The page includes it, as a file or in a style element with its own nonce. */
export const STYLESHEET = `
body { ${LIGHT} }
@media (prefers-color-scheme: dark) { body { ${DARK} } }
body.vscode-dark, body.vscode-high-contrast { ${DARK} }
body.vscode-light, body.vscode-high-contrast-light { ${LIGHT} }

.fw-view, .fw-report {
  color: var(--fw-text);
  font: var(--vscode-font-size, 14px) / 1.45 var(--vscode-font-family, system-ui, sans-serif);
}
.fw-report { background: var(--fw-background); max-width: 1160px; margin: 0 auto; padding: 24px clamp(12px, 3vw, 32px) 48px; }
.fw-report > header { margin-bottom: 20px; overflow-wrap: anywhere; }
.fw-report > header h1 { font-size: 1.6em; font-weight: 600; margin: 0; }
.fw-report > header p { color: var(--fw-muted); margin: 2px 0 0; }

.fw-view { container-type: inline-size; }
.fw-view * { box-sizing: border-box; }
.fw-view [hidden], .fw-notes:empty { display: none !important; }
.fw-view :focus-visible { outline: 2px solid var(--vscode-focusBorder, var(--fw-blue)); outline-offset: -2px; }
.fw-view :is(h2, h3, p, ul, figure, dl, dd, pre) { margin: 0; }
.fw-view :is(h2, h3, p, li, dt, dd, figcaption) { overflow-wrap: anywhere; }
.fw-view h2 { font-size: 1.15em; font-weight: 600; }
.fw-view h3 { font-size: 1em; font-weight: 600; }
.fw-view pre { background: var(--fw-panel); border-radius: 6px; padding: 10px 12px; max-height: 420px; overflow: auto; }
.fw-view :is(pre, code) { font-family: var(--vscode-editor-font-family, ui-monospace, monospace); }
.fw-view code { background: none; color: inherit; padding: 0; }
.fw-view summary { cursor: pointer; font-size: 1.15em; font-weight: 600; }
.fw-view details[open] > summary { margin-bottom: 10px; }
.fw-muted { color: var(--fw-muted); }
.fw-stack { display: grid; gap: 10px; grid-template-columns: minmax(0, 1fr); align-content: start; }
.fw-page { gap: 22px; }
.fw-columns { display: grid; gap: 18px 24px; grid-template-columns: minmax(0, 1fr); }
@container (min-width: 640px) {
  .fw-two { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .fw-three { grid-template-columns: repeat(3, minmax(0, 1fr)); column-gap: 14px; }
  .fw-three > .fw-card { grid-row: span 3; grid-template-rows: subgrid; row-gap: 4px; }
}
.fw-multiples { grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); row-gap: 8px; }
.fw-beside { display: flex; flex-wrap: wrap; align-items: start; gap: 14px 28px; }
.fw-beside > * { max-width: 100%; }
.fw-beside > .fw-plots { flex: 1 1 380px; }
.fw-plots > .fw-legend { justify-content: start; margin: 0; }
.fw-bar { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 14px; }
.fw-bar > :is(h2, h3):first-child { margin-right: auto; }
.fw-view label, .fw-view label > span { display: inline-flex; align-items: center; gap: 4px; }

.fw-view :is(input[type="search"], select, .fw-button) {
  font: inherit;
  color: var(--vscode-input-foreground, inherit);
  background: var(--vscode-input-background, var(--fw-background));
  border: 1px solid var(--fw-line);
  border-radius: 4px;
  padding: 3px 8px;
  max-width: 100%;
}
.fw-view input[type="checkbox"] { accent-color: var(--fw-blue); margin: 0; }
.fw-button { cursor: pointer; }
.fw-button:disabled { cursor: default; opacity: 0.45; }
.fw-link { font: inherit; color: var(--fw-blue); background: none; border: 0; padding: 0; cursor: pointer; text-align: left; }
.fw-link:hover { text-decoration: underline; }

.fw-callout { border-left: 4px solid var(--fw-tone, var(--fw-orange)); background: var(--fw-panel); border-radius: 0 6px 6px 0; padding: 10px 14px; }
.fw-callout ul { padding-left: 18px; max-height: 280px; overflow: auto; }
.fw-status h2 { color: var(--fw-tone); font-size: 1.3em; }
.fw-proven { --fw-tone: var(--fw-green); }
.fw-unproven { --fw-tone: var(--fw-blue); }
.fw-unsolved { --fw-tone: var(--fw-orange); }
.fw-figures { display: flex; flex-wrap: wrap; gap: 10px 32px; }
.fw-figures dt, .fw-figures .fw-muted { color: var(--fw-muted); font-size: 0.88em; }
.fw-figure { font-size: 1.3em; font-weight: 600; font-variant-numeric: tabular-nums; line-height: 1.3; }
@container (max-width: 480px) {
  .fw-figures { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); column-gap: 12px; }
}

.fw-chart { position: relative; min-width: 0; contain: inline-size; }
.fw-chart > svg { --plot-background: var(--fw-background); display: block; position: relative; overflow: visible; font-family: inherit; font-size: 11px; }
.fw-chart > svg :is(text, tspan) { white-space: pre; }
.fw-underlay { position: absolute; }
.fw-chart:hover { z-index: 1; }
.fw-scene { display: block; width: 100%; cursor: grab; touch-action: pan-y; border-radius: 6px; }
.fw-scene:active { cursor: grabbing; }
.fw-legend { display: flex; flex-wrap: wrap; justify-content: center; align-items: center; gap: 2px 16px; margin-top: 6px; color: var(--fw-muted); font-size: 0.88em; }
.fw-legend > span { display: inline-flex; align-items: center; gap: 6px; }
.fw-key { width: 18px; border-top: 2px solid; }
.fw-key.fw-dashed { border-top-style: dashed; }
.fw-key.fw-dot, .fw-key.fw-ring { width: 9px; height: 9px; border: 2px solid; border-radius: 50%; }
.fw-key.fw-dot { background: currentColor; }
.fw-ramp { width: 110px; height: 9px; border-radius: 2px; box-shadow: 0 0 0 1px var(--fw-line); }

.fw-scroll { overflow: auto; max-height: 49.4em; border: 1px solid var(--fw-line); border-radius: 6px; }
.fw-data { width: fit-content; min-width: min(100%, 340px); max-width: 100%; }
.fw-data > .fw-bar { contain: inline-size; }
.fw-data input[type="search"] { width: 10em; }
.fw-table { border-collapse: separate; border-spacing: 0; width: 100%; font-variant-numeric: tabular-nums; }
.fw-table :is(th, td) { padding: 3px 12px; text-align: left; white-space: nowrap; }
.fw-table .fw-numeric { text-align: right; padding-right: calc(12px + var(--fw-short, 0) * 1ch); }
.fw-table th { position: sticky; top: 0; background: var(--fw-background); border-bottom: 1px solid var(--fw-line); padding-block: 5px; }
.fw-table th button { font: inherit; font-weight: 600; color: inherit; background: none; border: 0; padding: 0; cursor: pointer; }
.fw-table th[aria-sort="ascending"] button::after { content: " ▲"; font-size: 0.7em; }
.fw-table th[aria-sort="descending"] button::after { content: " ▼"; font-size: 0.7em; }
.fw-table tbody tr:nth-child(even) { background: var(--fw-panel); }
`;
