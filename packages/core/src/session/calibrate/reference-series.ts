import { emptySeries, type Series } from '../../calibration/series.ts';
import type { SessionPlan } from '../steps.ts';
import type { PlacedSpot } from './place-spots.ts';

/** One reference material's spots that are not excluded. */
export interface ReferenceSpots {
  count: number;
  /** For each target: β for its standard, and the measured ratio for a secondary one. */
  series: Series[];
  lastIndex: number;
  block: number;
}

/** Collects the numbers of the reference materials, which are all that calibration needs. */
export class ReferenceSeries {
  readonly materials = new Map<string, ReferenceSpots>();
  readonly #plan: SessionPlan;
  readonly #correlationSums: number[][] = [];
  #excludedSince = 0;

  constructor(plan: SessionPlan) {
    this.#plan = plan;
  }

  add({ spot, index, seconds, identity: { known }, material, excludedBy }: PlacedSpot): void {
    // Excluded spots do not count as a gap between standards.
    if (excludedBy.length > 0) this.#excludedSince++;
    if (excludedBy.length > 0 || !material.isReference || known === null) return;
    const { targets, standards } = this.#plan;
    const own = this.materials.get(known) ?? {
      count: 0,
      series: targets.map(emptySeries),
      lastIndex: -1,
      block: 0,
    };
    this.materials.set(known, own);
    const place = index - this.#excludedSince;
    if (place !== own.lastIndex + 1) own.block++;
    [own.lastIndex, own.count] = [place, own.count + 1];
    targets.forEach(({ kind, standard, accepted }, t) => {
      const measured = spot.measurements[t];
      if (!measured || !accepted || (standard !== known && kind !== 'ratio')) return;
      const divisor = standard === known ? accepted.value : 1;
      const series = own.series[t];
      series.index.push(index);
      series.seconds.push(seconds);
      series.value.push(measured.value / divisor);
      series.variance.push((measured.standardUncertainty / divisor) ** 2);
      series.block.push(own.block);
    });
    if (known !== standards[0]) return;
    spot.correlation.forEach((row, a) => {
      this.#correlationSums[a] = row.map(
        (correlation, b) => (this.#correlationSums.at(a)?.[b] ?? 0) + (correlation ?? 0),
      );
    });
  }

  /** The mean correlation of two ratios within a spot of the primary standard. */
  ownCorrelation(a: number, b: number): number {
    return this.#correlationSums[a][b] / (this.materials.get(this.#plan.standards[0])?.count ?? 1);
  }
}
