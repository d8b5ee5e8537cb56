// The script inside every report.
import "@facetwise/view/report-page";
