import { invalidOption } from '../../common/errors.ts';
import { isotopeOf } from '../../materials/isotope.ts';
import type { Recipe } from '../options.ts';
import type { Target } from '../steps.ts';

const usualSpelling = (name: string) =>
  name
    .split(/[/+]/)
    .map((part) => isotopeOf(part.trim())?.name ?? part.trim())
    .join('/');

/** Marks the targets whose excess scatter the user states. `*` stands for all that are not named. */
export function withGivenExcess(targets: Target[], given: Recipe['excessScatter'] = {}): Target[] {
  const entries = Object.entries(typeof given === 'number' ? { '*': given } : given);
  const shares = new Map(entries.map(([name, share]) => [usualSpelling(name), share]));
  const stray = entries.find(
    ([name]) => name !== '*' && !targets.some((own) => usualSpelling(own.name) === usualSpelling(name)),
  );
  if (stray) {
    const message = `excessScatter: "${stray[0]}" is none of ${targets.map(({ name }) => name).join(', ')}.`;
    throw invalidOption(message);
  }
  return targets.map((target) => {
    const givenExcess = shares.get(usualSpelling(target.name)) ?? shares.get('*');
    return givenExcess === undefined ? target : { ...target, givenExcess };
  });
}

/** A stated excess is taken for fractionation between elements, which moves all ratios of the same two together. */
export function assumedExcessCorrelation(first: Target, second: Target): number {
  const [[a, b], [c, d]] = [first, second].map(({ numerators, denominator }) =>
    [numerators[0], denominator].map((label) => isotopeOf(label)?.element ?? label),
  );
  return a === b ? 0 : Number(a === c && b === d) - Number(a === d && b === c);
}
