export * from './chart.ts';
export type { LegendEntry } from './legend.ts';
export * from './markup.ts';
export * from './marks.ts';
export { extent, type Axis, type Domain, type Scale } from './scale.ts';
export { textWidth } from './text.ts';
export * from './theme.ts';
