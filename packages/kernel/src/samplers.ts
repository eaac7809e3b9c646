import type { ModuleExports } from './instance.ts';

/** The samplers, which the `random` and `study` modules both export. See assembly/random. */
export interface SamplerExports extends ModuleExports {
  seedStream(seed: number, stream: number): void;
  drawPoisson(values: number, count: number): void;
  tableBytes(mean: number): number;
  buildTable(table: number, mean: number): void;
  drawFromTable(table: number, out: number, count: number): void;
}

/** Bytes of table that take as long to build as one draw by rejection takes. */
const TABLE_BYTES_PER_DRAW = 4;

/** The size of the table for a mean that is drawn `draws` times, or 0 when it is quicker to do without. */
export function worthwhileTableBytes(samplers: SamplerExports, mean: number, draws: number): number {
  const bytes = samplers.tableBytes(mean);
  return bytes <= TABLE_BYTES_PER_DRAW * draws ? bytes : 0;
}
