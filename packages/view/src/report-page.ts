// The script of a report. It draws the picture that `reportHtml` put into the page.
import type { Picture } from "./data/picture.js";
import { mountView } from "./mount.js";

const picture = JSON.parse(document.getElementById("picture-data")!.textContent) as Picture;
mountView(document.getElementById("picture")!, picture);
