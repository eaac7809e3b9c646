/**
 * Each colour on a light and on a dark ground. Figures carry the light one in their attributes, so a saved SVG
 * needs no style sheet. The series follow Okabe and Ito's palette, which colour-blind readers can tell apart.
 */
const THEME = {
  background: ['#ffffff', '#161a20'],
  surface: ['#f4f6f9', '#20262f'],
  text: ['#1c2430', '#e8ecf2'],
  muted: ['#566173', '#a3aebd'],
  border: ['#c3cad5', '#465163'],
  grid: ['#e7eaef', '#2a313c'],
  accent: ['#0b62a4', '#6cb8f0'],
  good: ['#17734b', '#5fd0a0'],
  warning: ['#8f5600', '#f0b850'],
  danger: ['#b3261e', '#ff8f85'],
  'series-1': ['#0072b2', '#56b4e9'],
  'series-2': ['#d55e00', '#ff9248'],
  'series-3': ['#009e73', '#35c99e'],
  'series-4': ['#c2619a', '#e79ac6'],
  'series-5': ['#c98a00', '#f0d442'],
  'series-6': ['#3fa3dc', '#a9d9f5'],
  'series-7': ['#6b4fa1', '#b39ce8'],
  'series-8': ['#6e6e6e', '#bdbdbd'],
} as const;

type ColorName = keyof typeof THEME;

const entries = () => Object.entries(THEME);
const SERIES_COUNT = 8;

/** A colour for a `fill` or `stroke`. Only colours from here follow the theme. */
export const color = (name: ColorName): string => THEME[name][0];

/** The colour of the series numbered `index`, from 0. They repeat after eight. */
export const seriesColor = (index: number): string =>
  color(`series-${(index % SERIES_COUNT) + 1}` as ColorName);

/**
 * Declares `--NAME` for each colour, by the `color-scheme` in force, unless the page has set `--ru-NAME`; and
 * repaints the figures under `root` with them.
 */
export function themeStyles(root: string): string {
  const variables = entries().map(
    ([name, [light, dark]]) => `--${name}:var(--ru-${name},light-dark(${light},${dark}))`,
  );
  const paints = entries().flatMap(([name, [light]]) =>
    ['fill', 'stroke'].map((paint) => `[${paint}='${light}']{${paint}:var(--${name})}`),
  );
  return `${root}{${variables.join(';')}}${paints.join('')}`;
}
