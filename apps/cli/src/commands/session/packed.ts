// A measured spot as bytes. Its hundreds of numbers would cost more to write and read as JSON than they did to compute.
import type { MeasuredRatio, MeasuredSpot } from 'ratio-uncertainty/internal/session';

/** The numbers of one measurement. The first says which of the others it has. */
const WIDTH = 16;
const SPACE = 32;
const enum Has {
  Value = 1,
  Degrees = 2,
  Detection = 4,
  Pettke = 8,
  Parts = 16,
  Noise = 32,
}

/** The fields that few measurements have, which stay JSON. */
type Rare = Pick<MeasuredRatio, 'fiellerInterval' | 'depth' | 'constants'>;

const withoutBins = <Binned extends object>(binned?: Binned) => binned && { ...binned, bins: [] };

function packRatio(numbers: Float64Array, at: number, measured: MeasuredRatio): Rare | null {
  const { degreesOfFreedom, detection, blanks, noise, fiellerInterval, depth, constants } = measured;
  numbers[at] =
    Has.Value |
    (degreesOfFreedom === null ? 0 : Has.Degrees) |
    (detection ? Has.Detection | (detection.pettke === null ? 0 : Has.Pettke) : 0) |
    (blanks ? Has.Parts : 0) |
    (noise ? Has.Noise : 0);
  numbers[at + 1] = measured.value;
  numbers[at + 2] = measured.standardUncertainty;
  numbers[at + 3] = degreesOfFreedom ?? 0;
  numbers[at + 4] = detection?.criticalLevel ?? 0;
  numbers[at + 5] = detection?.longerich ?? 0;
  numbers[at + 6] = detection?.pettke ?? 0;
  numbers[at + 7] = measured.denominatorSum ?? 0;
  for (let part = 0; part < 2; part++) {
    numbers[at + 8 + part] = blanks?.[part] ?? 0;
    numbers[at + 10 + part] = noise?.differencing[part] ?? 0;
    numbers[at + 12 + part] = noise?.lowFrequency[part] ?? 0;
    numbers[at + 14 + part] = noise?.blank[part] ?? 0;
  }
  return (fiellerInterval ?? depth ?? constants)
    ? { fiellerInterval, depth: withoutBins(depth), constants }
    : null;
}

const pairAt = (numbers: Float64Array, at: number): [number, number] => [numbers[at], numbers[at + 1]];

/** Its type names every field, so that none is added to a measurement and forgotten here. */
type Unpacked = { [Field in keyof Required<MeasuredRatio>]: MeasuredRatio[Field] };

function unpackRatio(numbers: Float64Array, at: number, rare: Rare | null): Unpacked | null {
  const has = numbers[at];
  if (!has) return null;
  const pettke = has & Has.Pettke ? numbers[at + 6] : null;
  return {
    value: numbers[at + 1],
    standardUncertainty: numbers[at + 2],
    degreesOfFreedom: has & Has.Degrees ? numbers[at + 3] : null,
    fiellerInterval: rare?.fiellerInterval,
    detection:
      has & Has.Detection
        ? { criticalLevel: numbers[at + 4], longerich: numbers[at + 5], pettke }
        : undefined,
    denominatorSum: has & Has.Parts ? numbers[at + 7] : undefined,
    blanks: has & Has.Parts ? pairAt(numbers, at + 8) : undefined,
    depth: rare?.depth,
    downHole: undefined,
    constants: rare?.constants,
    noise:
      has & Has.Noise
        ? {
            differencing: pairAt(numbers, at + 10),
            lowFrequency: pairAt(numbers, at + 12),
            blank: pairAt(numbers, at + 14),
          }
        : undefined,
  };
}

/** Spots one after the other. */
export interface PackedSpots {
  times: number[];
  lengths: number[];
  bytes: Uint8Array;
}

/** The room of the last packer that has finished. */
let spare = Buffer.alloc(0);

/** The bins of a spot, each of which is three numbers. */
function binsOf({ uranium }: MeasuredSpot, measurements: readonly (Rare | null)[]) {
  const binned: { bins: [number, number, number][] }[] = uranium ? [uranium] : [];
  for (const own of measurements) if (own?.depth) binned.push(own.depth);
  return binned;
}

/** Packs each spot as it comes, so that its many objects die young. */
export class Packer {
  readonly #times: number[] = [];
  readonly #lengths: number[] = [];
  #room = spare;
  #end = 0;

  constructor() {
    spare = Buffer.alloc(0);
  }

  #makeRoom(bytes: number): void {
    if (this.#end + bytes <= this.#room.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.#end + bytes));
    this.#room.copy(larger, 0, 0, this.#end);
    this.#room = larger;
  }

  /** How many numbers it has, those of its measurements, bins and correlations, and the rest as JSON, filled up to a whole double. */
  add(spot: MeasuredSpot): void {
    const { measurements, uranium, correlation } = spot;
    const start = this.#end;
    const binned = binsOf(spot, measurements);
    let at = 1 + WIDTH * measurements.length;
    const count = binned.reduce((sum, { bins }) => sum + 1 + 3 * bins.length, at) + correlation.length ** 2;
    this.#makeRoom(8 * count);
    const numbers = new Float64Array(this.#room.buffer, start, count).fill(0);
    numbers[0] = count;
    for (const { bins } of binned) {
      numbers[at++] = bins.length;
      for (const bin of bins) for (const number of bin) numbers[at++] = number;
    }
    for (const row of correlation) for (const number of row) numbers[at++] = number ?? NaN;
    const rare = measurements.map((measured, t) => measured && packRatio(numbers, 1 + WIDTH * t, measured));
    const json = JSON.stringify({
      ...spot,
      measurements: rare,
      correlation: correlation.map(() => []),
      uranium: withoutBins(uranium),
    });
    this.#end += 8 * count;
    this.#makeRoom(3 * json.length + 8);
    this.#end += this.#room.write(json, this.#end);
    while (this.#end % 8 > 0) this.#room[this.#end++] = SPACE;
    this.#times.push(spot.time);
    this.#lengths.push(this.#end - start);
  }

  /** Ends its use. */
  packed(): PackedSpots {
    spare = this.#room;
    return {
      times: this.#times,
      lengths: this.#lengths,
      bytes: new Uint8Array(this.#room.subarray(0, this.#end)),
    };
  }
}

/** `bytes` start at a whole double of their buffer. */
export function unpackSpot(bytes: Buffer): MeasuredSpot {
  const numbers = new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
  const spot = JSON.parse(bytes.toString('utf8', 8 * numbers[0])) as MeasuredSpot;
  let at = 1 + WIDTH * spot.measurements.length;
  for (const { bins } of binsOf(spot, spot.measurements))
    for (let left = numbers[at++]; left > 0; left--) bins.push([numbers[at++], numbers[at++], numbers[at++]]);
  const next = () => (Number.isNaN(numbers[at++]) ? null : numbers[at - 1]);
  spot.correlation = spot.correlation.map(() => spot.correlation.map(next));
  spot.measurements = spot.measurements.map((rare, t) => unpackRatio(numbers, 1 + WIDTH * t, rare));
  return spot;
}
