import { note, type Warning, warning } from '../../common/errors.ts';
import { baseName } from '../../common/file-names.ts';
import { counted, Examples, listed } from '../../common/wording.ts';
import { isDated } from '../calibrate/date-of.ts';
import type { PlacedSpot } from '../calibrate/place-spots.ts';
import type { Spot } from '../result.ts';
import type { SessionPlan } from '../steps.ts';

/** What the session says of a warning that its spots have: what is the matter with them, and what to do. */
const CAUSES: Partial<Record<string, [matter: string, advice: string]>> = {
  EXTRAPOLATED: [
    "measured well outside the standard's spots, where drift is unknown",
    'Spread the standard over the session.',
  ],
  WINDOW_DIFFERS: [
    "with other seconds after laser-on than the standard's, which biases ratios of two elements",
    'Give a shorter `afterOnset`, or exclude them.',
  ],
  NAMES_DIFFER: ['whose file name and header name different materials', 'Name them in a recipe.'],
  ABLATIONS_UNNAMED: [
    'in a long file that nothing names, and so taken as one material',
    'Give a `sequence` or a `laserLog`.',
  ],
  ONE_BLOCK: [
    'in which the model has no value for part of the window',
    'Check that the window leaves out where the signal dies.',
  ],
  BLANK_TREND: ['whose blank drifts', 'Give a `blank` close to the signal, or a `blankAfter`.'],
  BLANK_DOUBTFUL: [
    "whose blank is short, is washout, or is near the signal's level",
    'Check its window in the report.',
  ],
  SIGNAL_LEFT_OUT: ['with a stronger stretch outside the window', 'Check the window in the report.'],
  SPIKES: [
    'with spikes that move a ratio',
    'If they are particles, and not the sample, ask for `removeSpikes`.',
  ],
  SERIAL_CORRELATION: [
    'whose neighbouring sweeps are not independent, so that their uncertainty may be too small',
    'Set `method` to moderated or, for fewer than five spots, to low-frequency.',
  ],
  TREND_IN_DIFFERENCES: [
    'too steep for differencing, so that their uncertainty is too large',
    'Narrow the window.',
  ],
  WEAK_DENOMINATOR: ['with a denominator near its blank', 'Quote their intervals, which are not symmetric.'],
  FEW_COUNTS: [
    'with under 20 ions in a channel, so that an interval may be too narrow',
    'Compare with the detection limit.',
  ],
};
/** These have an entry of their own. */
const TOLD_ELSEWHERE = ['NO_BLANK'];

/** A spot's warnings without the messages that the session's own never quote, for output that names them by their codes. */
export const withQuotedMessages = (warnings: readonly Warning[]): Warning[] =>
  warnings.map(({ code, message, note, effect }) => {
    // Its effect may yet make an alarm of a note.
    const isQuoted = !CAUSES[code] && (!note || effect !== undefined);
    return { code, message: isQuoted ? message : '', note, effect };
  });

interface Cause {
  spots: string[];
  /** The largest effect on a spot, and the sum of their squares. */
  largest: number;
  squares: number;
  /** From the spot on which it has the largest effect, or else from the first. */
  example: { message: string; spot: string };
}

const exampleOf = ({ sample, file, ablation }: Spot, message: string): Cause['example'] => ({
  message,
  spot: `${sample} (${baseName(file)}${ablation > 1 ? `#${ablation}` : ''})`,
});

function causeWarning(code: string, { spots, largest, squares, example }: Cause, spotCount: number): Warning {
  const [count, names] = [counted(spots.length, 'spot'), listed([...new Set(spots)])];
  const [matter, advice] = CAUSES[code] ?? [];
  const others = spots.length > 1 ? ` It is one of ${count}: ${names}.` : '';
  const message =
    matter !== undefined
      ? `${count} ${matter}: ${names}. ${advice ?? ''}`
      : code === 'OUTLIER'
        ? `${example.spot} is an outlier, and stays in unless you name it in \`excludeSpots\`. ${example.message}${others}`
        : `${example.spot}: ${example.message}${others}`;
  // An outlier's effect is already that on the session. Any other is spread over all of its spots.
  const effect = code === 'OUTLIER' ? largest : Math.sqrt(squares / spotCount);
  return { code, message, ...(effect > 0 && { effect }), spots };
}

/** Gathers the spots' warnings, as they pass, into one entry for each cause. */
export class SpotWatch {
  readonly #causes = new Map<string, Cause>();
  readonly #withoutContent = new Examples();
  readonly #withoutBlank = new Examples();
  #count = 0;
  /** Whether a blank was looked for in vain, and not just done without. */
  #missesBlank = false;
  #hasDates = false;

  add(spot: Spot, { material }: PlacedSpot, { targets, dating }: SessionPlan): void {
    if (spot.excluded) return;
    this.#count++;
    if (!spot.windows.blank) this.#withoutBlank.add(spot.sample);
    this.#missesBlank ||=
      !spot.windows.blank && spot.warnings.some(({ code, note }) => code === 'NO_BLANK' && !note);
    const seen = new Set(TOLD_ELSEWHERE);
    const alarms = spot.warnings
      .filter(({ note }) => !note)
      .sort((a, b) => (b.effect ?? 0) - (a.effect ?? 0));
    for (const { code, message, effect = 0 } of alarms) {
      if (seen.size === seen.add(code).size) continue;
      const known = this.#causes.get(code);
      const example = known && !(effect > known.largest) ? known.example : exampleOf(spot, message);
      const cause = known ?? { spots: [], largest: 0, squares: 0, example };
      this.#causes.set(code, cause);
      cause.spots.push(spot.sample);
      cause.squares += effect ** 2;
      if (effect > cause.largest) Object.assign(cause, { largest: effect, example });
    }
    if (spot.concentrations.length > 0 && !material.conversions.at(-1)) this.#withoutContent.add(spot.sample);
    this.#hasDates ||=
      !material.synthetic && (dating !== undefined || targets.some((target) => isDated(target, material)));
  }

  warnings({ references, standards }: SessionPlan): Warning[] {
    const warnings = [...this.#causes].map(([code, cause]) => causeWarning(code, cause, this.#count));
    if (this.#withoutBlank.count > 0) {
      const spots = this.#withoutBlank.count === this.#count ? 'any spot' : String(this.#withoutBlank);
      const advice = this.#missesBlank
        ? ' If blanks were measured as samples of their own, name them in `blanks`, such as "*blank*".'
        : '';
      warnings.unshift(
        (advice ? warning : note)('NO_BLANK', `No blank was subtracted from ${spots}.${advice}`),
      );
    }
    if (this.#withoutContent.count > 0) {
      const spots = `${counted(this.#withoutContent.count, 'spot')} (${String(this.#withoutContent)})`;
      warnings.push(
        warning(
          'NO_INTERNAL_CONTENT',
          `No concentrations for ${spots}: their content of the internal standard is not known. Give it as \`internalContent\`, such as 40wt%.`,
        ),
      );
    }
    if (this.#hasDates && references.some(({ name, synthetic }) => name === standards[0] && synthetic)) {
      warnings.push(
        warning(
          'MATRIX_DIFFERS',
          `The dates rest on a glass, ${standards[0]}. Minerals fractionate daughter from parent differently, often by several percent, which the long-term bias does not cover. Calibrate on a mineral like the samples.`,
        ),
      );
    }
    return warnings;
  }
}
