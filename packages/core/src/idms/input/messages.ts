import { RatioUncertaintyError } from '../../common/errors.ts';
import { formatNumber } from '../../common/rounding.ts';
import { type Real, valueOf } from '../../uncertainty/real.ts';

export const INVALID_INPUT = 'INVALID_INPUT';

export const missing = (message: string) => new RatioUncertaintyError('MISSING_INPUT', message);
export const conflict = (message: string) => new RatioUncertaintyError('CONFLICTING_INPUTS', message);

/** A number in a message, with digits enough to tell neighbouring blends apart. */
export const shown = (value: Real): string => formatNumber(valueOf(value), 7);
