import { element, type Content } from './markup.ts';
import type { Plot } from './marks.ts';
import { createScale, numericTicks, type Axis, type Tick } from './scale.ts';
import { FONT_SIZE, textAt, textWidth } from './text.ts';
import { color } from './theme.ts';

const PIXELS_A_TICK = { horizontal: 80, vertical: 45 };
const LEAST_CATEGORY_WIDTH = 70;
export const TICK_GAP = 7;

export const widestTick = (ticks: readonly Tick[]): number =>
  ticks.reduce((widest, { text }) => Math.max(widest, textWidth(text)), 0);

/** Every category, or every second, third and so on, so that each has `room` pixels. */
function categoryTicks(categories: readonly string[], length: number, room: number): Tick[] {
  const stride = Math.ceil((categories.length * room) / length);
  return categories.map((text, value) => ({ value, text })).filter(({ value }) => value % stride === 0);
}

export function verticalTicks(axis: Axis, length: number): Tick[] {
  if ('categories' in axis) return categoryTicks(axis.categories, length, FONT_SIZE + 1);
  return numericTicks(axis, Math.max(3, Math.round(length / PIXELS_A_TICK.vertical)));
}

/** As many ticks as fit side by side. */
export function horizontalTicks(axis: Axis, length: number): Tick[] {
  if ('categories' in axis) {
    const widest = widestTick(axis.categories.map((text, value) => ({ value, text })));
    return categoryTicks(axis.categories, length, Math.min(widest + TICK_GAP, LEAST_CATEGORY_WIDTH));
  }
  const scale = createScale(axis, [0, length]);
  const fit = (ticks: Tick[]) =>
    ticks
      .slice(1)
      .every(
        ({ value }, i) => Math.abs(scale(value) - scale(ticks[i].value)) >= widestTick(ticks) + TICK_GAP,
      );
  let ticks = numericTicks(axis, Math.max(4, Math.round(length / PIXELS_A_TICK.horizontal)));
  for (let count = ticks.length; count > 1 && !fit(ticks); count--) {
    const fewer = numericTicks(axis, count);
    // One tick alone gives no scale.
    if (fewer.length > 1) ticks = fewer;
  }
  for (let stride = 2; stride < ticks.length && !fit(ticks); stride++) {
    const thinned = ticks.filter((_, i) => i % stride === 0);
    if (fit(thinned)) return thinned;
  }
  return fit(ticks) ? ticks : ticks.slice(0, 1);
}

const gridLines = (segments: string[]) => element('path', { d: segments.join(''), stroke: color('grid') });
const crisp = (pixels: number) => Math.round(pixels) + 0.5;

export function horizontalAxis(plot: Plot, axis: Axis, ticks: readonly Tick[], width: number): Content {
  const isNumeric = !('categories' in axis);
  const room = isNumeric ? Infinity : (plot.right - plot.left) / ticks.length - TICK_GAP / 2;
  const tickLabel = ({ value, text }: Tick) => {
    const half = Math.min(textWidth(text), room) / 2;
    return textAt(Math.min(plot.x(value), width - half), plot.bottom + 13, text, {}, room);
  };
  const title = axis.label ?? '';
  const centre = Math.min((plot.left + plot.right) / 2, Math.max(width - textWidth(title) / 2, width / 2));
  return [
    isNumeric && gridLines(ticks.map(({ value }) => `M${crisp(plot.x(value))} ${plot.top}V${plot.bottom}`)),
    element('g', { 'text-anchor': 'middle', fill: color('muted') }, ticks.map(tickLabel)),
    title !== '' && textAt(centre, plot.bottom + 31, title, { 'text-anchor': 'middle' }, width),
  ];
}

export function verticalAxis(plot: Plot, axis: Axis, ticks: readonly Tick[], room: number): Content {
  const isNumeric = !('categories' in axis);
  const middle = Math.round((plot.top + plot.bottom) / 2);
  const turned = { 'text-anchor': 'middle', transform: `rotate(-90 9 ${middle})` };
  return [
    isNumeric && gridLines(ticks.map(({ value }) => `M${plot.left} ${crisp(plot.y(value))}H${plot.right}`)),
    element(
      'g',
      { 'text-anchor': 'end', fill: color(isNumeric ? 'muted' : 'text') },
      ticks.map(({ value, text }) => textAt(plot.left - TICK_GAP, plot.y(value), text, {}, room)),
    ),
    axis.label !== undefined && textAt(9, middle, axis.label, turned, 2 * middle),
  ];
}
