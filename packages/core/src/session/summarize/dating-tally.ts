// A material's isochron, concordia age and mean corrected date.
import { checkStandard } from '../../calibration/check.ts';
import type { DriftFit } from '../../calibration/drift.ts';
import { goodnessOfFit } from '../../calibration/scatter.ts';
import { note, type Warning, warning } from '../../common/errors.ts';
import { concordiaDate, inverse, PointMean } from '../../dating/concordia-age.ts';
import { DATING_CONSTANTS } from '../../dating/dates.ts';
import { type ConcordiaPoint, yorkLine } from '../../dating/isochron.ts';
import { dateOfLine, type Growth, growthOf } from '../../dating/systems.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import { estimate } from '../../statistics/estimate.ts';
import { type Component, sourceBudget, varianceOf } from '../../uncertainty/components.ts';
import { type CalibratedValue, degreesOf, toCalibrated } from '../calibrate/calibrated-value.ts';
import { isDated } from '../calibrate/date-of.ts';
import { MaterialMean } from '../calibrate/material-mean.ts';
import type { PlacedSpot } from '../calibrate/place-spots.ts';
import { ANCHOR, OVERDISPERSION, REGRESSION, type SharedTerms } from '../calibrate/sources.ts';
import { type Budgeted, type DateSlopes, inversePoint, sharedParts } from '../calibrate/two-ratio-date.ts';
import type { ConcordiaAge, Isochron, Material, Spot } from '../result.ts';
import type { DatingPlan, IsochronRequest, SessionPlan } from '../steps.ts';

const FEWEST_UNASKED = 3;

/** The material's mean D/P and d/D, and what the session knows of the former. */
interface DatingMeans {
  ratios: Budgeted[];
  fit: DriftFit;
  shared: SharedTerms;
}

export class DatingTally {
  readonly #plan: SessionPlan & { dating: DatingPlan };
  readonly #material: PlacedSpot['material'];
  readonly #growth: Growth;
  readonly #uranium: number;
  readonly #asked?: IsochronRequest;
  readonly #points?: ConcordiaPoint[];
  readonly #concordia?: PointMean;
  readonly #corrected: MaterialMean;
  #hasCorrected = false;

  constructor({ identity, material, role }: PlacedSpot, plan: SessionPlan & { dating: DatingPlan }) {
    const { dating, options, targets } = plan;
    [this.#plan, this.#material, this.#asked] = [plan, material, plan.isochrons?.[identity.key]];
    this.#growth = growthOf(dating.system, options.constants);
    this.#uranium = (options.constants ?? DATING_CONSTANTS).uranium.value;
    this.#corrected = new MaterialMean(options);
    const isIsochronous = dating.hasCommonDaughter || dating.name !== 'U-Pb';
    if (this.#asked ?? (isIsochronous && role !== 'standard' && !material.synthetic)) this.#points = [];
    if (isDated(targets[dating.x], material)) this.#concordia = new PointMean();
  }

  add(spot: Spot, corrected?: CalibratedValue | null): void {
    if (corrected) this.#corrected.add(corrected, false);
    this.#hasCorrected ||= Boolean(corrected);
    const point = inversePoint(spot, this.#plan.dating);
    if (!point) return;
    this.#points?.push(point);
    const daughter = point.xUncertainty / point.x;
    const sister = point.yUncertainty / point.y;
    const both = Math.sqrt(daughter ** 2 + sister ** 2 - 2 * point.correlation * daughter * sister);
    const x = (this.#uranium * point.y) / point.x;
    this.#concordia?.add({
      x,
      xUncertainty: Math.abs(x) * both,
      y: 1 / point.x,
      yUncertainty: Math.abs(daughter / point.x),
      correlation: (daughter - point.correlation * sister) / both,
    });
  }

  /** Adds its dates to the material, and says why an isochron has none. */
  complete(material: Material, means: DatingMeans): Warning[] {
    const age = this.#concordiaAge(means);
    if (age) material.concordiaAge = age;
    // An anchored line is the better mean of the same dates.
    if (this.#hasCorrected && !this.#asked?.anchor) {
      const { mean, components } = this.#corrected.result(means.fit);
      material.correctedDate = { ...mean, budget: sourceBudget(components) };
    }
    if (!this.#points || (!this.#asked && this.#points.length < FEWEST_UNASKED)) return [];
    const found = this.#isochron(this.#points, means);
    if (typeof found !== 'string') {
      material.isochron = { ...found, check: material.role === 'standard' ? null : found.check };
      return [];
    }
    const advice = this.#asked?.anchor ? '' : ' If you know its initial ratio, anchor it in `isochrons`.';
    return [
      (this.#asked ? warning : note)(
        'NO_ISOCHRON',
        `${material.name} has no isochron date: ${found}.${advice}`,
      ),
    ];
  }

  /** The random part is widened by √MSWD where the points scatter significantly. */
  #dateOf(
    slopes: DateSlopes,
    variance: number,
    scatter: { chiSquare: number; degrees: number },
    means: DatingMeans,
    further: Component[] = [],
  ) {
    const { confidence, significance } = this.#plan.options;
    const { mswd, pValue } =
      scatter.degrees > 0 ? goodnessOfFit(scatter.chiSquare, scatter.degrees) : { mswd: null, pValue: 1 };
    const overdispersed = pValue < significance;
    const systematic = [...sharedParts(slopes, means.ratios, means.shared, this.#plan), ...further];
    const components = [
      { source: REGRESSION, contribution: Math.sqrt(variance) },
      ...(overdispersed && mswd
        ? [{ source: OVERDISPERSION, contribution: Math.sqrt(variance * (mswd - 1)) }]
        : []),
      ...systematic,
    ];
    const randomDegrees = overdispersed ? scatter.degrees : Infinity;
    const degrees = effectiveDegreesOfFreedom(
      [varianceOf(components, 'random'), varianceOf(systematic)],
      [randomDegrees, degreesOf(systematic, means.fit)],
    );
    const date = {
      ...toCalibrated(slopes.value, components, degrees, confidence),
      unwidenedUncertainty: Math.sqrt(variance),
      budget: sourceBudget(components),
    };
    return { date, mswd, overdispersed, randomDegrees };
  }

  /** Or else the reason why there is none. */
  #isochron(points: ConcordiaPoint[], means: DatingMeans): Isochron | string {
    const [{ dating, options }, anchor] = [this.#plan, this.#asked?.anchor];
    const fewest = anchor ? 1 : FEWEST_UNASKED;
    if (points.length < fewest)
      return `it needs ${fewest} or more spots with both ratios, and has ${points.length}`;
    const line = yorkLine(points, anchor?.value);
    if (!line) return 'its spots do not settle on a line';
    if (line.b >= 0)
      return `the line does not fall with ${dating.system.parent}/${dating.system.daughter}, as that of a closed system would`;
    const found = dateOfLine(line.a, line.b, this.#growth);
    if (!found) return 'the line meets no radiogenic composition';
    const { value, perA, perB } = found;
    const moved = (a: number, sisterScale = 1) => {
      const other = yorkLine(
        points.map((own) => ({ ...own, y: own.y * sisterScale })),
        a,
      );
      return ((other && dateOfLine(other.a, other.b, this.#growth))?.value ?? value) - value;
    };
    // An anchor stays where it is when all d/D move.
    const perSister = anchor ? moved(anchor.value, 1 + 1e-5) / 1e-5 : perA * line.a + perB * line.b;
    const ofAnchor = anchor?.standardUncertainty
      ? [
          {
            source: ANCHOR,
            contribution:
              (moved(anchor.value + anchor.standardUncertainty) -
                moved(anchor.value - anchor.standardUncertainty)) /
              2,
          },
        ]
      : [];
    const variance =
      perA ** 2 * line.aVariance + perB ** 2 * line.bVariance + 2 * perA * perB * line.covariance;
    const scatter = { chiSquare: line.chiSquare, degrees: line.degreesOfFreedom };
    const { date, mswd, overdispersed, randomDegrees } = this.#dateOf(
      { value, perDaughter: perB * line.b, perSister },
      variance,
      scatter,
      means,
      ofAnchor,
    );
    const widening = overdispersed && mswd ? mswd : 1;
    const sister = means.ratios[1];
    const ofInitial =
      anchor?.standardUncertainty ??
      Math.sqrt(
        widening * line.aVariance +
          varianceOf(sister.components, 'systematic') * (line.a / sister.value) ** 2,
      );
    return {
      ...{ system: dating.name, count: points.length, anchored: anchor !== undefined, date },
      initialRatio: estimate(line.a, ofInitial, anchor ? Infinity : randomDegrees, options.confidence),
      line: {
        slope: line.b,
        interceptVariance: widening * line.aVariance,
        slopeVariance: widening * line.bVariance,
        covariance: widening * line.covariance,
      },
      ...{ mswd, overdispersed },
      check: checkStandard(date, this.#material.age ?? null, options.confidence),
    };
  }

  #concordiaAge(means: DatingMeans): ConcordiaAge | undefined {
    if (!this.#concordia?.count) return undefined;
    const [{ count }, { mean, weight, chiSquare }] = [this.#concordia, this.#concordia.result()];
    const found = concordiaDate(mean, weight, this.#growth, this.#uranium);
    if (!found) return undefined;
    const [perSister, perLead] = [found.perX * mean[0], found.perY * mean[1]];
    const slopes = { value: found.value, perDaughter: perSister + perLead, perSister };
    const { date, mswd, overdispersed } = this.#dateOf(
      slopes,
      found.variance,
      { chiSquare, degrees: 2 * count - 2 },
      means,
    );
    // Concordance is judged with what all spots share.
    const [ofDaughter, ofSister] = means.ratios.map(
      ({ value, components }) => varianceOf(components, 'systematic') / value ** 2,
    );
    const [xx, xy, yy] = inverse(weight).map((own) => own * (overdispersed && mswd ? mswd : 1));
    const [x, y] = mean;
    const whole = inverse([
      xx + x * x * (ofDaughter + ofSister),
      xy + x * y * ofDaughter,
      yy + y * y * ofDaughter,
    ]);
    const gap = concordiaDate(mean, whole, this.#growth, this.#uranium)?.chiSquare ?? Infinity;
    const concordant = gap < Infinity && goodnessOfFit(gap, 1).pValue >= 1 - this.#plan.options.confidence;
    return {
      ...date,
      count,
      mswdConcordance: found.chiSquare,
      mswdEquivalence: mswd,
      overdispersed,
      concordant,
    };
  }
}
