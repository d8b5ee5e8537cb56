import "@facetwise/view/report-page";
