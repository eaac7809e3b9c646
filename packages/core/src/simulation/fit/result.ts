import type { Warning } from '../../common/errors.ts';
import type { Result } from '../../common/provenance.ts';
import type { ResolvedAnalyzeOptions } from '../../signal/options.ts';
import type { Analysis, Uncertainties } from '../../signal/result.ts';
import type { Scenario } from '../scenario/schema.ts';

/** The measured spot that a scenario was fitted to. */
export interface FittedSpot extends Pick<Analysis, 'file' | 'sample' | 'ablation' | 'windows'> {
  /** As `analyze` gives them, but of count rates where the file holds counts. */
  ratios: { name: string; value: number; uncertainties: Uncertainties }[];
}

export interface ScenarioFit extends Result<ResolvedAnalyzeOptions & { ablation?: number }> {
  scenario: Scenario;
  spot: FittedSpot;
  warnings: Warning[];
}

/** What a result keeps of its fit: the spot, and how it was analysed. */
export type FitRecord = FittedSpot & { options: ScenarioFit['provenance']['options'] };

export const fitRecord = ({ spot, provenance }: ScenarioFit): FitRecord => ({
  ...spot,
  options: provenance.options,
});
