import { noteIf } from 'ratio-uncertainty/internal/common';
import type { SessionResult, Spot } from 'ratio-uncertainty/internal/session';
import { type Blocks, messages, paragraph } from '../document/blocks.ts';
import * as tables from './summary-tables.ts';
import { verdictOf } from './wording.ts';

/** Nobody reads more in a terminal. */
const MOST_SPOTS_LISTED = 300;
const VALUES_ACROSS = 5;

/** A session for a terminal, gathered as its spots pass. What matters most comes last, where it stays in view. */
export class SessionListing {
  readonly #spots: Spot[] = [];
  readonly #warnings = new Map<string, number>();
  #count = 0;

  add(spot: Spot): void {
    if (this.#count++ < MOST_SPOTS_LISTED) this.#spots.push(spot);
    const codes = new Set(spot.warnings.filter(({ note }) => !note).map(({ code }) => code));
    for (const code of codes) this.#warnings.set(code, (this.#warnings.get(code) ?? 0) + 1);
  }

  end(result: SessionResult): Blocks {
    const { materials, warnings, recipe } = result;
    const counts = [...this.#warnings].map(([code, count]) => `${code} (${count})`).join(', ');
    const ofSpots = `Spots have warnings of their own, which --report and --format json spell out: ${counts}.`;
    return [
      tables.spotTables(this.#spots, VALUES_ACROSS),
      this.#count > MOST_SPOTS_LISTED &&
        paragraph(
          `These are the first ${MOST_SPOTS_LISTED} of ${this.#count} spots. --format csv gives them all.`,
        ),
      tables.acceptedValues(result),
      [
        tables.replicateTable(materials),
        tables.meanBudgetTable(materials),
        tables.meanTable(materials),
        tables.calibrationTable(result),
        tables.checkTable(result),
      ],
      paragraph(verdictOf(result, recipe.confidence).text),
      messages([...warnings, ...noteIf(counts !== '', 'SPOT_WARNINGS', ofSpots)]),
    ];
  }
}
