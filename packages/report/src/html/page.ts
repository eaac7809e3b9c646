import type { InputDigest, Provenance } from 'ratio-uncertainty/internal/common';
import { element, serialize, type Content, type Markup } from '../svg/markup.ts';
import { themeStyles } from '../svg/theme.ts';
import { codeBlock, paragraph, section, table, type Column } from './blocks.ts';
import { BLOCK_STYLES, PAGE_STYLES } from './styles.ts';

export interface PageOptions {
  title: string;
  subtitle?: string;
  /** Closes the page with the version, options and inputs of the result. */
  provenance?: Provenance<unknown>;
}

const INPUT_COLUMNS: Column<InputDigest>[] = [
  { heading: 'File', cell: ({ file }) => file },
  { heading: 'SHA-256', cell: ({ sha256 }) => element('span', { class: 'digest' }, sha256) },
];

/** Folded away until the reader opens it. */
export const details = (summary: string, ...content: Content[]): Markup =>
  element('details', {}, element('summary', {}, summary), content);

function provenanceSection({ version, options, seed, inputs }: Provenance<unknown>): Markup {
  return section(
    'Provenance',
    paragraph(`Computed by ratio-uncertainty ${version}${seed === null ? '' : `, with seed ${seed}`}.`),
    details('Options', codeBlock(JSON.stringify(options, null, 2))),
    inputs.length > 0 && details('Input files', table('What was read', INPUT_COLUMNS, inputs)),
  );
}

/** The text of one HTML file that has no script and loads nothing. */
export function reportPage({ title, subtitle, provenance }: PageOptions, ...content: Content[]): string {
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', {
      'http-equiv': 'Content-Security-Policy',
      content: "default-src 'none'; style-src 'unsafe-inline'",
    }),
    element('title', {}, title),
    element('style', {}, themeStyles(':root'), BLOCK_STYLES, PAGE_STYLES),
  ];
  const body = [
    element('header', {}, element('h1', {}, title), subtitle !== undefined && paragraph(subtitle)),
    element('main', {}, content, provenance && provenanceSection(provenance)),
  ];
  const page = element('html', { lang: 'en' }, element('head', {}, head), element('body', {}, body));
  return `<!doctype html>\n${serialize(page)}\n`;
}
