/** A stretch of a user's file. Lines and columns count from 1, and `endColumn` is one past the last character. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

/** A user's mistake. The message gives the cause, and the remedy gives the way out. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly remedy: string;
  readonly place: Place | undefined;

  constructor(message: string, remedy: string, place?: Place) {
    super(message);
    this.remedy = remedy;
    this.place = place;
  }
}
