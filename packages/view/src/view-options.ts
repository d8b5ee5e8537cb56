// Apart from the pages, so that the public types do not reach three's, which users have not installed.
import type { Place } from "@facetwise/core";

export interface ViewOptions {
  /** Makes each row in a conflict a link. It is called with the place of that row's statement. */
  readonly onReveal?: (place: Place) => void;
}
