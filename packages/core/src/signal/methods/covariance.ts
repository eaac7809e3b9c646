/** The covariance matrix of some series' means, row after row. */
export interface MeanCovariance {
  matrix: number[];
  /** May be Infinity. */
  degreesOfFreedom: number;
}

export function scaled(products: readonly number[], divisor: number): number[] {
  const matrix = new Array<number>(products.length);
  for (let at = 0; at < matrix.length; at++) matrix[at] = products[at] / divisor;
  return matrix;
}

/** Σ a b from the centred products and the means: adds back what centring took off. */
export function uncentred(products: readonly number[], means: readonly number[], count: number): number[] {
  const width = means.length;
  return products.map((product, at) => product + count * means[Math.floor(at / width)] * means[at % width]);
}
