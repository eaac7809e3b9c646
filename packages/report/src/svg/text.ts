import { element, type Attributes, type Markup } from './markup.ts';

export const FONT_SIZE = 12;
export const FONT_FAMILY = 'system-ui, Helvetica, Arial, sans-serif';

/** An estimate, on the wide side, in pixels: there is no DOM to measure with. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) {
    if (/[ .,:;'|!()/\-fijlrtI⁰¹²³⁴-⁹]/.test(character)) ems += 0.39;
    else if (/[mwMW%‰\u2E80-\u{10FFFF}]/u.test(character)) ems += 1;
    else ems += /[A-Z−±×]/.test(character) ? 0.72 : 0.63;
  }
  return ems * FONT_SIZE;
}

/** Shortens in the middle, since names often differ only in a running number at their end. */
export function shorten(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const characters = Array.from(text);
  for (let kept = Math.min(characters.length - 1, Math.ceil(width / 4)); kept > 0; kept--) {
    const tail = Math.floor(kept * 0.4);
    const short = [...characters.slice(0, kept - tail), '…', ...characters.slice(characters.length - tail)];
    if (textWidth(short.join('')) <= width) return short.join('');
  }
  return '…';
}

/** Text centred vertically on `y`. Text wider than `width` is shortened, and is whole in a tooltip. */
export function textAt(
  x: number,
  y: number,
  text: string,
  attributes: Attributes = {},
  width = Infinity,
): Markup {
  const shown = shorten(text, width);
  const position = { x, y: y + FONT_SIZE / 3 };
  return element('text', { ...position, ...attributes }, shown, shown !== text && element('title', {}, text));
}
