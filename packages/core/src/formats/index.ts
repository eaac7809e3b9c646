export { decodeText } from './decode.ts';
export { findChannel } from './find-channel.ts';
export { parseLabel, type Label } from './label.ts';
export { LIMITS } from './limits.ts';
export { readSignals } from './read-signals.ts';
export { readTable, type Table } from './read-table.ts';
export { readLaserLog } from './readers/laser-log.ts';
export type * from './signal.ts';
export type { Row as TableRow } from './text/cells.ts';
