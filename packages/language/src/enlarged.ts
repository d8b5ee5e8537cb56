/** The array, or a copy with room for `length` entries. It doubles, up to `most`, so that growing takes linear time. */
export function enlarged<T extends Int32Array | Uint32Array | Float64Array>(
  array: T,
  length: number,
  most = Infinity,
): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(
    Math.max(length, Math.min(2 * array.length, most)),
  );
  larger.set(array);
  return larger;
}
