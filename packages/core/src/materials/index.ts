export { NATURAL_URANIUM } from './built-in.ts';
export { CONSTANT_SETS } from './co2-constants.ts';
export { MATERIALS, OXYGEN_SCALES } from './oxygen-scales.ts';
export { readReferenceTable } from './user-table.ts';
