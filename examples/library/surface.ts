// Depth 1: make a surface from a function, evaluate it, and learn how wrong it can be.
import { approximate, heightAt, measureError, pieceCount, valueAt } from "@facetwise/core";
import { formulaFunction } from "@facetwise/model";

const product = formulaFunction("product", { x: [0, 6], y: [0, 6] }, (x, y) => x.times(y));

for (const method of ["triangle", "rectangle", "one-dimensional"] as const) {
  const surface = approximate(product, { method, grid: 5 });
  const { max, bound } = measureError(product, surface);
  console.log(`${method}: ${pieceCount(surface)} pieces, error up to ${max.toFixed(2)}, proven below ${bound}`);
  console.log(`  at (1, 2) it gives ${heightAt(surface, 1, 2).toFixed(2)} for ${valueAt(product, 1, 2)}`);
}
