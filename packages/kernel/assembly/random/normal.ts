// The ziggurat of Marsaglia and Tsang (2000), with the layer and the abscissa taken from separate bits.
import { fillBits, nextUniform } from './generator';

const LAYERS = 256;
const TAIL_START = 3.6541528853610088;
const LAYER_AREA = 0.004928673233974658;
/** The half-width of each layer from the base up, and the density there. */
const WIDTHS = memory.data((LAYERS + 1) * 8, 8);
const HEIGHTS = memory.data((LAYERS + 1) * 8, 8);
const SIGNED_UNIT = 1.0 / 9007199254740992.0;

function density(x: f64): f64 {
  return Math.exp(-0.5 * x * x);
}

function buildLayers(): void {
  store<f64>(WIDTHS, LAYER_AREA / density(TAIL_START));
  let width = TAIL_START;
  for (let layer = 1; layer < LAYERS; layer++) {
    store<f64>(WIDTHS + (layer << 3), width);
    store<f64>(HEIGHTS + (layer << 3), density(width));
    width = Math.sqrt(-2 * Math.log(LAYER_AREA / width + density(width)));
  }
  store<f64>(HEIGHTS + (LAYERS << 3), 1);
}

function drawTail(): f64 {
  let excess: f64;
  do excess = -Math.log(nextUniform()) / TAIL_START;
  while (-2 * Math.log(nextUniform()) < excess * excess);
  return TAIL_START + excess;
}

/** Settles a point that lies outside the part of its layer that is wholly under the curve. */
function settle(x: f64, layerOffset: usize): f64 {
  while (abs(x) >= load<f64>(WIDTHS + layerOffset, 8)) {
    if (layerOffset == 0) return copysign(drawTail(), x);
    const floor = load<f64>(HEIGHTS + layerOffset);
    if (floor + nextUniform() * (load<f64>(HEIGHTS + layerOffset, 8) - floor) < density(x)) break;
    layerOffset = (<usize>(nextUniform() * LAYERS)) << 3;
    x = (2 * nextUniform() - 1) * load<f64>(WIDTHS + layerOffset);
  }
  return x;
}

/** Writes `count` standard normal variates. `out` has room for an even number. */
export function drawNormal(out: usize, count: i32): void {
  if (load<f64>(WIDTHS) == 0) buildLayers();
  const bytes = (<usize>count) << 3;
  fillBits(out, bytes);
  for (const end = out + bytes; out < end; out += 8) {
    const bits = load<i64>(out);
    const layerOffset = ((<usize>bits) & (LAYERS - 1)) << 3;
    const x = <f64>((bits >> 10) | 1) * SIGNED_UNIT * load<f64>(layerOffset, WIDTHS);
    store<f64>(out, x);
    if (abs(x) >= load<f64>(layerOffset, WIDTHS + 8)) store<f64>(out, settle(x, layerOffset));
  }
}
