import type { Warning } from '../../common/errors.ts';
import { Examples, listed } from '../../common/wording.ts';
import type { SessionPlan } from '../steps.ts';
import type { PlacedSpot } from './place-spots.ts';

const LONG_PAUSE_HOURS = 6;
/** Only a copy has the time of another spot and these of its first measurement. */
const TELLING = ['value', 'standardUncertainty', 'denominatorSum'] as const;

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
      const own = spot.measurements[0];
      const before = this.#previous.spot.measurements[0];
      const isSame = step === 0 && TELLING.every((field) => own?.[field] === before?.[field]);
      if (isSame && excludedBy.length + this.#previous.excludedBy.length === 0) this.#copies.add(spot.file);
    }
    this.#previous = placed;
    this.lastSeconds = seconds;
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
