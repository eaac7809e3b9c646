import type { SessionResult, Spot } from 'ratio-uncertainty/internal/session';
import {
  badge,
  columns,
  details,
  facts,
  failureList,
  figure,
  paragraph,
  reportPage,
  section,
  subsection,
  table,
  warningList,
} from '../html/index.ts';
import { DIFFERENCES_CAPTION, windowText, type NamedFigure } from '../signal/index.ts';
import type { Content, Markup } from '../svg/index.ts';
import { CONCORDIA_CAPTION } from './concordia-figure.ts';
import { DRIFT_CAPTION } from './drift-figure.ts';
import { sessionFigures } from './figures.ts';
import { methodsText } from './methods-text.ts';
import type { SpotDrawings } from './spot-drawings.ts';
import * as tables from './summary-tables.ts';
import { CONCENTRATION_CAPTION, OFFSET_CAPTION, RATIO_CAPTION } from './value-figures.ts';
import { verdictOf } from './wording.ts';

const VALUES_ACROSS = 4;
const VERDICTS = { good: 'Standards agree', warning: 'Some values are off', muted: 'Not checked' };

export const figureFileName = (name: string): string =>
  `${name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '')}.svg`;

function htmlTable({ caption, headings, wordColumns, rows }: tables.TextTable): Markup | null {
  const cellOf = (text: string, heading: string) =>
    heading === 'Verdict' ? badge(text === 'agrees' ? 'good' : 'warning', text) : text;
  const layout = headings.map((heading, c) => ({
    heading,
    numeric: c >= wordColumns,
    cell: (row: string[]) => cellOf(row[c], heading),
  }));
  return rows.length > 0 ? table(caption, layout, rows) : null;
}

const whole = (figures: NamedFigure[], caption: string): Content =>
  figures.map(({ name, drawing }) => figure(drawing, caption, figureFileName(name)));

const halves = (figures: NamedFigure[], caption?: string): Content =>
  figures.length > 0 && [caption !== undefined && paragraph(caption), columns(whole(figures, ''))];

/** The verdict on the standards, with their tables. */
function sessionSummary(result: SessionResult): Content {
  const { tone, text } = verdictOf(result, result.recipe.confidence);
  return [
    paragraph(badge(tone, VERDICTS[tone]), ' ', text),
    htmlTable(tables.checkTable(result)),
    htmlTable(tables.calibrationTable(result)),
  ];
}

function spotSection(spot: Spot, figures: NamedFigure[]): Markup {
  const { blank, signal } = spot.windows;
  const windows = `${spot.file}. ${blank ? `Blank ${windowText(blank)} s` : 'No blank'}; signal ${windowText(signal)} s (${signal.sweeps} sweeps).`;
  const [alarms, notes] = [false, true].map((note) =>
    spot.warnings.filter((warning) => (warning.note ?? false) === note),
  );
  return subsection(
    tables.spotName(spot),
    paragraph(windows),
    columns(figures.map(({ drawing }) => figure(drawing, null))),
    warningList(alarms),
    notes.length > 0 && details(`Notes (${notes.length})`, warningList(notes)),
  );
}

function spotSections({ spots }: SessionResult, drawings: readonly SpotDrawings[]): Content {
  const byPlace = new Map(drawings.map(({ file, ablation, figures }) => [`${ablation} ${file}`, figures]));
  const sections = spots.flatMap((spot) => {
    const figures = byPlace.get(`${spot.ablation} ${spot.file}`);
    return figures ? spotSection(spot, figures) : [];
  });
  const share =
    sections.length < spots.length && `${sections.length} of the ${spots.length} spots are drawn. `;
  return (
    sections.length > 0 &&
    section(
      'Signals',
      paragraph(share, `Each spot’s signal is followed by its differenced series. ${DIFFERENCES_CAPTION}`),
      sections,
    )
  );
}

function subtitleOf({ spots, materials, calibrations }: SessionResult): string {
  const [first, last] = [spots.at(0), spots.at(-1)].map((spot) =>
    spot?.acquired?.slice(0, 16).replace('T', ' '),
  );
  const standards = [...new Set(calibrations.map(({ standard }) => standard))].join(' and ');
  return `${spots.length} spots of ${materials.length} materials, calibrated against ${standards}${first && last ? `; ${first} to ${last}` : ''}`;
}

/** The text of one self-contained HTML file. `drawings` come from `drawSpot`; a spot without any is only tabled. */
export function sessionReport(result: SessionResult, drawings: readonly SpotDrawings[] = []): string {
  const { materials, references, warnings, failures, spots, provenance } = result;
  const figures = sessionFigures(result);
  return reportPage(
    { title: 'Session report', subtitle: subtitleOf(result), provenance },
    section('Standards', sessionSummary(result), whole(figures.offsets, OFFSET_CAPTION)),
    warnings.length > 0 && section('Warnings', warningList(warnings)),
    failures.length > 0 && section('Files that were not used', failureList(failures)),
    section('Drift', halves(figures.drifts, DRIFT_CAPTION)),
    section(
      'Results',
      whole(figures.concordia, CONCORDIA_CAPTION),
      halves(figures.closeUps),
      whole(figures.concentrations, CONCENTRATION_CAPTION),
      halves(figures.ratios, RATIO_CAPTION),
      htmlTable(tables.meanTable(materials)),
      htmlTable(tables.replicateTable(materials)),
    ),
    section('Methods', paragraph(methodsText(result))),
    section(
      'Accepted values',
      facts(references.map((own) => [own.name, `${tables.acceptedValuesText(own)} ${own.source}`])),
    ),
    section('Spots', tables.spotTables(spots, VALUES_ACROSS).map(htmlTable)),
    spotSections(result, drawings),
  );
}
