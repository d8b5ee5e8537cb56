import type { Picture } from "./data/picture.js";
import { STYLESHEET } from "./stylesheet.js";

export interface ReportPage {
  /** Such as the model's file name, or the formula. */
  readonly title: string;
  /** Such as the data files and the options. */
  readonly subtitle?: string;
  readonly picture: Picture;
}

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * One HTML file that draws a picture and loads nothing. `script` is the browser bundle, as a classic script, of
 * `@facetwise/view/report-page`.
 */
export function reportHtml({ title, subtitle, picture }: ReportPage, script: string): string {
  // Neither the data nor the script may end its element early, or open a comment that hides the element's end.
  const data = JSON.stringify(picture).replaceAll("<", "\\u003c");
  const code = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<title>${escapeHtml(title)} – Facetwise</title>
<style>${STYLESHEET}</style>
</head>
<body class="fw-report">
<header>
<h1>${escapeHtml(title)}</h1>
${subtitle ? `<p>${escapeHtml(subtitle)}</p>` : ""}
</header>
<main id="picture"><noscript>This report needs JavaScript to draw its tables and pictures.</noscript></main>
<script type="application/json" id="picture-data">${data}</script>
<script>${code}</script>
</body>
</html>
`;
}
