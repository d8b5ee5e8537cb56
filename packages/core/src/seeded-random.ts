/** A repeatable stream of numbers in [0, 1): a Weyl sequence passed through an integer hash. */
export function seededRandom(seed: number): () => number {
  let counter = Math.imul(seed | 0, 0x2c1b3c6d);
  return () => {
    counter = (counter + 0x6a09e667) | 0;
    let mixed = Math.imul(counter ^ (counter >>> 16), 0x7feb352d);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 0x1_0000_0000;
  };
}
