/** Which way the model gains by moving a value: `up` for a profit, `down` for a cost, `both` in an equation. */
export type Pushed = "up" | "down" | "both";
