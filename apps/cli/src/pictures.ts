// What a report needs. It is one module so that it loads in one piece, and only for --report.
export { approximationPicture, solutionPicture, threeMethods } from "@facetwise/view/data";
export { reportHtml } from "@facetwise/view/report";
