/** A typed array that doubles its room as numbers are appended. */
export class GrowingArray<T extends Float64Array | Int32Array | Uint8Array> {
  data: T;
  length = 0;

  constructor(private readonly Type: new (length: number) => T) {
    this.data = new Type(16);
  }

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new this.Type(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  toArray(): T {
    return this.data.slice(0, this.length) as T;
  }
}
