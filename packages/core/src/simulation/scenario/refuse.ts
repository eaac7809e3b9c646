import { blaming, RatioUncertaintyError } from '../../common/errors.ts';

export const INVALID_SCENARIO = 'INVALID_SCENARIO';

export function refuse(field: string, cause: string): never {
  throw new RatioUncertaintyError(INVALID_SCENARIO, `${field}: ${cause}`);
}

export const inField = <Found>(field: string, find: () => Found): Found =>
  blaming(field, find, INVALID_SCENARIO);
