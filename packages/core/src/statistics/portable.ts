// Math.exp and Math.cos differ in the last bit between JavaScript engines. These use plain arithmetic alone, so a seeded
// result is the very same in Node and in a browser. Both are good to a few units in the last place.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const EXP_RANGE = 708;

export function portableExp(x: number): number {
  if (!(Math.abs(x) < EXP_RANGE)) return x < 0 ? 0 : x * Infinity;
  const power = Math.round(x * Math.LOG2E);
  const rest = x - power * LN2_HIGH - power * LN2_LOW;
  let series = 1;
  for (let k = 14; k > 0; k--) series = 1 + (series * rest) / k;
  return series * 2 ** power;
}

/** cos(π x), as the sine of an angle within ±π/2. */
export function portableCosPi(x: number): number {
  const angle = Math.PI * (Math.abs((Math.abs(x) % 2) - 1) - 0.5);
  let series = 1;
  for (let k = 22; k > 0; k -= 2) series = 1 - (series * angle * angle) / (k * (k + 1));
  return series * angle;
}
