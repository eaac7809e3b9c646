import type { Warning } from '../../common/errors.ts';
import { stemOf } from '../../common/file-names.ts';
import { listed } from '../../common/wording.ts';
import { namesFile } from '../files/spot-settings.ts';
import { identify, spotKey, type Identity } from '../materials/names.ts';
import type { Role } from '../result.ts';
import type { MaterialPlan, MeasuredSpot, SessionPlan } from '../steps.ts';

/** A spot with its place in the session. */
export interface PlacedSpot<Measured = MeasuredSpot> {
  spot: Measured;
  index: number;
  seconds: number;
  identity: Identity;
  material: MaterialPlan;
  role: Role;
  /** The names in `excludeSpots` that mean it. */
  excludedBy: string[];
}

/** A spot goes by its sample name, by its file's name, and by `file#ablation`. */
function isNamed(name: string, { sample, file, ablation }: MeasuredSpot): boolean {
  const key = spotKey(name);
  return (
    key === spotKey(sample) ||
    key === spotKey(stemOf(file)) ||
    namesFile(name, file) ||
    namesFile(name, `${file}#${ablation}`)
  );
}

/** `spots` are in order of time. */
export function* placeSpots<Measured extends MeasuredSpot>(
  spots: Iterable<Measured>,
  plan: SessionPlan,
): Generator<PlacedSpot<Measured>> {
  let [index, start] = [0, 0];
  for (const spot of spots) {
    if (index === 0) start = spot.time;
    const identity = identify(spot.sample, plan.names);
    const material = plan.materials[identity.key] ?? plan.materials['*'];
    const isStandard = identity.known !== null && plan.standards.includes(identity.known);
    const role = isStandard ? 'standard' : material.isReference ? 'secondary' : 'unknown';
    const excludedBy = plan.options.excludeSpots.filter((name) => isNamed(name, spot));
    yield {
      spot,
      index,
      seconds: plan.timeBasis === 'order' ? index : spot.time - start,
      identity,
      material,
      role,
      excludedBy,
    };
    index++;
  }
}

/** Counts things, and keeps the names of the first few. */
export class Examples {
  count = 0;
  readonly #names: string[] = [];

  add(name: string): void {
    if (this.count++ < 5) this.#names.push(name);
  }

  toString(): string {
    const more = this.count - this.#names.length;
    return this.#names.join(', ') + (more > 0 ? ` and ${more} more` : '');
  }
}

const LONG_PAUSE_HOURS = 6;

/** Watches the order of the spots for signs that they are not one session, and for options that name no spot. */
export class SequenceWatch {
  lastSeconds = 0;
  #previous: PlacedSpot | undefined;
  readonly #plan: SessionPlan;
  readonly #pauses = new Examples();
  readonly #copies = new Examples();
  readonly #unusedExclusions: Set<string>;
  readonly #unusedContents: Set<string>;

  constructor(plan: SessionPlan) {
    this.#plan = plan;
    this.#unusedExclusions = new Set(plan.options.excludeSpots);
    this.#unusedContents = new Set(
      Object.keys(plan.materials).filter((key) => key !== '*' && !plan.materials[key]?.isReference),
    );
  }

  add(placed: PlacedSpot): void {
    const { spot, seconds, excludedBy, identity } = placed;
    for (const name of excludedBy) this.#unusedExclusions.delete(name);
    this.#unusedContents.delete(identity.key);
    if (this.#previous && this.#plan.timeBasis === 'acquired') {
      const step = seconds - this.lastSeconds;
      if (step > LONG_PAUSE_HOURS * 3600) this.#pauses.add(spot.sample);
      const isSame =
        JSON.stringify(spot.measurements[0]) ===
        JSON.stringify(step === 0 && this.#previous.spot.measurements[0]);
      if (isSame && excludedBy.length + this.#previous.excludedBy.length === 0) this.#copies.add(spot.file);
    }
    [this.#previous, this.lastSeconds] = [placed, seconds];
  }

  warnings(): Warning[] {
    const [exclusions, contents] = [
      [...this.#unusedExclusions],
      [...this.#unusedContents].map((key) => key.replace(/^\w+:/, '')),
    ];
    const found: [count: number, code: string, message: string][] = [
      [
        this.#pauses.count,
        'LONG_PAUSE',
        `More than ${LONG_PAUSE_HOURS} hours pass before ${String(this.#pauses)}. All spots share one calibration: reduce separate sessions separately.`,
      ],
      [
        this.#copies.count,
        'DUPLICATE_SPOTS',
        `Copies of other spots count as measurements of their own, which makes means too precise: ${String(this.#copies)}.`,
      ],
      [
        exclusions.length,
        'OPTION_UNUSED',
        `No spot is called ${listed(exclusions)}, so nothing is excluded by that name.`,
      ],
      [
        contents.length,
        'OPTION_UNUSED',
        `A content of the internal standard is given for ${listed(contents)}, but no material has that name.`,
      ],
    ];
    return found.filter(([count]) => count > 0).map(([, code, message]) => ({ code, message }));
  }
}
