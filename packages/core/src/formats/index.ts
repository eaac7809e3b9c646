export { decodeText } from './decode.ts';
export { findChannel } from './find-channel.ts';
export { parseLabel, type Label } from './label.ts';
export { LIMITS } from './limits.ts';
export { readSignals } from './read-signals.ts';
export type * from './signal.ts';
