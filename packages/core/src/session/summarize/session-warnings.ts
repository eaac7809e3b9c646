import type { DriftFit } from '../../calibration/drift.ts';
import { note, warning, type Warning } from '../../common/errors.ts';
import { baseName } from '../../common/file-names.ts';
import { counted, Examples, listed } from '../../common/wording.ts';
import { abbeTest } from '../../signal/diagnostics/abbe.ts';
import { isDated } from '../calibrate/date-of.ts';
import type { SessionFit } from '../calibrate/fit-session.ts';
import type { PlacedSpot } from '../calibrate/place-spots.ts';
import type { Spot } from '../result.ts';
import type { SessionPlan, Target } from '../steps.ts';

const FEW_DEGREES = 3;
const MOST_OUTLIERS_LISTED = 20;

/** What the session as a whole says when some of its spots have a warning. */
const SUMMARIES = new Map([
  ['EXTRAPOLATED', "measured outside the standard's spots, where β is extrapolated"],
  [
    'WINDOW_DIFFERS',
    "with other seconds after laser-on than the standard's, which biases ratios of two elements",
  ],
  ['NAMES_DIFFER', 'whose file name and header name different materials'],
  ['ABLATIONS_UNNAMED', 'in a long file that nothing names, and so taken as one material'],
  ['BLANK_TREND', 'whose blank drifts'],
  ['BLANK_DOUBTFUL', "whose blank is short, is washout, or is near the signal's level"],
  ['SIGNAL_LEFT_OUT', 'with a stronger stretch outside the window'],
]);

/** Gathers from the spots, as they pass, what the whole result should warn of. */
export class SpotWatch {
  readonly #byCode = new Map<string, Examples>();
  readonly #outliers: Warning[] = [];
  readonly #withoutContent = new Examples();
  readonly #withoutBlank = new Examples();
  #count = 0;
  /** Whether a blank was looked for in vain, and not just done without. */
  #missesBlank = false;
  #hasDates = false;

  add(spot: Spot, { material }: PlacedSpot, { targets }: SessionPlan): void {
    if (spot.excluded) return;
    this.#count++;
    if (!spot.windows.blank) this.#withoutBlank.add(spot.sample);
    this.#missesBlank ||=
      !spot.windows.blank && spot.warnings.some(({ code, note }) => code === 'NO_BLANK' && !note);
    for (const code of new Set(
      spot.warnings.flatMap(({ code, note }) => (!note && SUMMARIES.has(code) ? code : [])),
    )) {
      if (!this.#byCode.has(code)) this.#byCode.set(code, new Examples());
      this.#byCode.get(code)?.add(spot.sample);
    }
    const reasons = spot.warnings.filter(({ code }) => code === 'OUTLIER').map(({ message }) => message);
    if (reasons.length > 0 && this.#outliers.length < MOST_OUTLIERS_LISTED) {
      const more =
        reasons.length > 1 ? ` It also stands out in ${counted(reasons.length - 1, 'other value')}.` : '';
      const file = baseName(spot.file) + (spot.ablation > 1 ? `#${spot.ablation}` : '');
      this.#outliers.push(
        warning(
          'OUTLIER',
          `${spot.sample} (${file}) is an outlier, and stays in unless you name it in \`excludeSpots\`. ${reasons[0]}${more}`,
        ),
      );
    }
    if (spot.concentrations.length > 0 && !material.conversions.at(-1)) this.#withoutContent.add(spot.sample);
    this.#hasDates ||= targets.some((target) => isDated(target, material));
  }

  warnings({ references, standards }: SessionPlan): Warning[] {
    const warnings = [...this.#byCode].map(([code, spots]) =>
      warning(code, `${counted(spots.count, 'spot')} ${SUMMARIES.get(code) ?? ''}: ${String(spots)}.`),
    );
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
          `The dates rest on a glass, ${standards[0]}. Minerals fractionate Pb from U differently, often by several percent, which no uncertainty here includes.`,
        ),
      );
    }
    return [...this.#outliers, ...warnings];
  }
}

/** Whether the standard's residuals still run in order of time: Abbe's test. */
function hasDriftLeft({ series, curve, drift, scatterVariance }: DriftFit, significance: number): boolean {
  if (drift === 'bracketing' || scatterVariance === 0) return false;
  const residuals = series.value.map((value, point) => value - curve.at(series.seconds[point]).value);
  return (abbeTest(residuals)?.pValue ?? 1) < significance;
}

export function fitWarnings({ fits }: SessionFit, { targets, options }: SessionPlan): Warning[] {
  const namesWhere = (holds: (fit: DriftFit, target: Target) => boolean) =>
    targets.filter((target, t) => fits[t] && holds(fits[t], target)).map(({ name }) => name);
  const drifting = namesWhere((fit) => hasDriftLeft(fit, options.significance));
  const rough = namesWhere(
    ({ curve }, { givenExcess }) => curve.degreesOfFreedom < FEW_DEGREES && givenExcess === undefined,
  );
  return [
    drifting.length > 0 &&
      warning(
        'DRIFT_REMAINS',
        `The standard wanders about the fitted curve in ${listed(drifting)}. That counts as excess scatter; a bracketing drift may follow it better.`,
      ),
    rough.length > 0 &&
      warning(
        'FEW_STANDARDS',
        `The standard has so few spots that the excess scatter of ${listed(rough)} is only roughly known, and may have been missed.`,
      ),
  ].filter((found) => found !== false);
}
