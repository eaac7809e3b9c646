import { InvalidArgumentError } from 'commander';

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function parseNumber(text: string): number {
  const value = Number(text);
  if (DECIMAL.test(text.trim()) && Number.isFinite(value)) return value;
  const hint = /\d,\d/.test(text) ? ', with a point as the decimal mark' : '';
  throw new InvalidArgumentError(`Expected a number${hint}.`);
}

/** A parser of whole numbers from `least`. `1e5` is one. */
export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${least}.`);
  };
}

/** `0.95`, `95` and `95%` are the same level. */
export function parseConfidence(text: string): number {
  const given = parseNumber(text.replace(/\s*%$/, ''));
  // Shifting the digits keeps 99.7 equal to 0.997.
  const level = given >= 50 || text.endsWith('%') ? Number((given / 100).toPrecision(15)) : given;
  if (level >= 0.5 && level < 1) return level;
  throw new InvalidArgumentError('Expected a level from 50 % to below 100 %, such as 0.95 or 95.');
}

export const parseFraction = (text: string): number =>
  text.endsWith('%') ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text);
