import { type DriftModel, type Prediction, predictionVariance, type Series } from './series.ts';
import { centroid } from './weighted-line.ts';

/** The weighted mean of one block of standards. */
interface Node {
  parameter: number;
  seconds: number;
  value: number;
  weight: number;
}

/** Successive second differences correlate at -2/3 and 1/6, so each holds 18/35 of a degree of freedom. */
const DEGREES_A_SECOND_DIFFERENCE = 18 / 35;

/** The straight line between the nodes on either side of `seconds`; beyond them, the nearest node. */
function interpolate(nodes: readonly Node[], seconds: number): Prediction {
  let [low, high] = [0, nodes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle].seconds <= seconds) low = middle;
    else high = middle;
  }
  const [before, after] = [nodes[low], nodes[high]];
  const span = after.seconds - before.seconds;
  const share = span > 0 ? Math.min(Math.max((seconds - before.seconds) / span, 0), 1) : 0;
  const parts = [[before, 1 - share] as const, [after, share] as const].filter(([, part]) => part > 0);
  return {
    value: before.value + share * (after.value - before.value),
    components: parts.map(([node, part]) => ({
      parameter: node.parameter,
      uncertainty: part / Math.sqrt(node.weight),
    })),
  };
}

function blocksOf(series: Series, weights: Float64Array) {
  const nodes: Node[] = [];
  const nodeOfPoint: number[] = [];
  for (let start = 0, end = 1; end <= weights.length; end++) {
    nodeOfPoint.push(nodes.length);
    if (end < weights.length && series.block[end] === series.block[start]) continue;
    const { x, y, weight } = centroid(series.seconds, series.value, weights, start, end);
    nodes.push({ parameter: nodes.length, seconds: x, value: y, weight });
    start = end;
  }
  return { nodes, nodeOfPoint };
}

/**
 * Interpolates between the means of the blocks of standards. The curve passes through those means, so scatter is
 * judged within the blocks, and from each block against the line between its two neighbours.
 */
export const bracketing: DriftModel = (series, weights) => {
  const { nodes, nodeOfPoint } = blocksOf(series, weights);
  let chiSquare = 0;
  weights.forEach(
    (weight, i) => (chiSquare += weight * (series.value[i] - nodes[nodeOfPoint[i]].value) ** 2),
  );
  for (let k = 1; k < nodes.length - 1; k++) {
    const between = interpolate([nodes[k - 1], nodes[k + 1]], nodes[k].seconds);
    chiSquare += (nodes[k].value - between.value) ** 2 / (1 / nodes[k].weight + predictionVariance(between));
  }
  const within = weights.length - nodes.length;
  const across = Math.max(nodes.length - 2, 0);
  const acrossDegrees = Math.max(across * DEGREES_A_SECOND_DIFFERENCE, 1);
  const terms = within + across;

  const without = (point: number): Prediction | null => {
    const k = nodeOfPoint[point];
    const node = nodes[k];
    const weight = node.weight - weights[point];
    const less = (mean: number, own: number) => mean + ((mean - own) * weights[point]) / weight;
    const rest = {
      ...node,
      weight,
      seconds: less(node.seconds, series.seconds[point]),
      value: less(node.value, series.value[point]),
    };
    const near = [
      ...nodes.slice(Math.max(k - 1, 0), k),
      ...(weight > 1e-9 * node.weight ? [rest] : []),
      ...nodes.slice(k + 1, k + 2),
    ];
    return near.length > 0 ? interpolate(near, series.seconds[point]) : null;
  };
  return {
    at: (seconds) => interpolate(nodes, seconds),
    without,
    mswd: terms > 0 ? chiSquare / terms : 0,
    degreesOfFreedom: terms > 0 ? terms ** 2 / (within + across ** 2 / acrossDegrees) : 0,
  };
};
