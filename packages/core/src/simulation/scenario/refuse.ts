import { RatioUncertaintyError } from '../../common/errors.ts';

export const INVALID_SCENARIO = 'INVALID_SCENARIO';

export function refuse(field: string, cause: string): never {
  throw new RatioUncertaintyError(INVALID_SCENARIO, `${field}: ${cause}`);
}

/** Runs a look-up, and blames its failure on a field of the scenario. */
export function inField<Value>(field: string, lookUp: () => Value): Value {
  try {
    return lookUp();
  } catch (thrown) {
    if (thrown instanceof RatioUncertaintyError) refuse(field, thrown.message);
    throw thrown;
  }
}
