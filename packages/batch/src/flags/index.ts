export * from './numbers.ts';
export * from './quantities.ts';
export * from './session.ts';

/** The library's options whose flag has another name. */
export const RENAMED = {
  ratios: 'ratio',
  dwellSeconds: 'dwell',
  deadTimeSeconds: 'deadTime',
  laserOffsetSeconds: 'laserOffset',
} as const;
