export { scaleSuffix } from './accepted.ts';
export { CONSTANT_SETS, type Constants } from './constants.ts';
export { irmsCsvRows } from './csv.ts';
export { type Mass, MASSES, symbolOf } from './deltas.ts';
export { IRMS_EXAMPLES, type IrmsExampleName, irmsExampleTable } from './examples.ts';
export { irms } from './irms.ts';
export { IRMS_OUTPUTS, type OutputName, REPORTED } from './model.ts';
export { CARBON_SCALES, MATERIALS, OXYGEN_SCALES } from './oxygen-scales.ts';
export { REFERENCE_MATERIALS } from './reference-materials.ts';
export type * from './result.ts';
export {
  IRMS_METHODS,
  type IrmsInput,
  irmsInputSchema,
  type IrmsOptions,
  irmsOptionsSchema,
} from './schema.ts';
