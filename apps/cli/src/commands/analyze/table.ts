import type { Write } from '@ratio-uncertainty/batch/run';
import { formatPercent, type Warning } from 'ratio-uncertainty/internal/common';
import type { Analysis, ResolvedAnalyzeOptions } from 'ratio-uncertainty/internal/signal';
import { textTable, warningLines, wrap } from '../../frame/index.ts';
import { detailsOf, intervalText, measurementText, relativeText, windowText } from './details.ts';

/** Up to this many spots are shown in full without being asked. */
export const FEW_SPOTS = 3;
/** Columns are aligned over this many rows, which is all that is ever held. */
const PAGE_ROWS = 2000;

/** One spot's share of the table. */
export interface TableEntry {
  name: string;
  rows: string[][];
  warnings: Warning[];
  details?: string;
}

const inWords = (code: string) => code.toLowerCase().replaceAll('_', ' ');
const lastName = (path: string) => path.replace(/^.*[\\/]/s, '');

/** The entries of one file. `folder` is the start that all files' paths share. */
export function tableEntries(
  analyses: Analysis[],
  confidence: number,
  folder: string,
  detailed: boolean,
): TableEntry[] {
  const numbered = analyses.some(({ ablation }) => ablation > 1);
  return analyses.map((analysis) => {
    const { file, sample, ablation, ratios, windows, warnings } = analysis;
    const name = file.slice(folder.length) + (numbered ? ` [${ablation}]` : '');
    const sampleText = sample === lastName(file).replace(/\.\w+$/, '') ? '' : (sample ?? '');
    const doubts = [...new Set(warnings.filter(({ note }) => !note).map(({ code }) => inWords(code)))].join(
      ', ',
    );
    const spot = [windows.blank ? windowText(windows.blank) : 'none', windowText(windows.signal), doubts];
    const rows = ratios.map((ratio, i) => [
      ...[name, sampleText, ratio.name, measurementText(ratio), relativeText(ratio), intervalText(ratio)],
      ...(i === 0 ? spot : []),
    ]);
    return { name, rows, warnings, ...(detailed && { details: detailsOf(analysis, confidence, numbered) }) };
  });
}

const inFull = ({ details = '', warnings }: TableEntry): string =>
  warnings.length > 0 ? `${details}\n${warningLines(warnings, 2)}\n` : `${details}\n`;

/** Shows a few spots in full, and many as a row for each ratio, with each kind of warning explained once. */
export class TableWriter {
  private readonly options: ResolvedAnalyzeOptions;
  private readonly alwaysInFull: boolean;
  private readonly kinds = new Map<string, { example: Warning; spot: string; spots: number }>();
  private details: string[] = [];
  private rows: string[][] = [];
  private spots = 0;

  constructor(options: ResolvedAnalyzeOptions, alwaysInFull: boolean) {
    this.options = options;
    this.alwaysInFull = alwaysInFull;
  }

  add(entry: TableEntry, write: Write): void {
    this.spots++;
    if (this.alwaysInFull) {
      write(inFull(entry));
      return;
    }
    if (entry.details !== undefined && this.spots <= FEW_SPOTS) this.details.push(inFull(entry));
    this.rows.push(...entry.rows);
    this.count(entry);
    if (this.rows.length >= PAGE_ROWS && this.spots > FEW_SPOTS) this.writePage(write);
  }

  end(write: Write): void {
    if (this.spots === 0) return;
    const legend = `1s is one standard uncertainty, by the ${this.options.method} method. The ratios are not calibrated against a standard.`;
    if (this.alwaysInFull || this.details.length === this.spots) {
      write(this.details.join('') + wrap(legend));
      return;
    }
    this.writePage(write);
    const kinds = [...this.kinds.values()].map(({ example, spot, spots }) => ({
      ...example,
      message: `${inWords(example.code)}, in ${spots} of ${this.spots} spots. In ${spot}: ${example.message}`,
    }));
    write(kinds.length > 0 ? `${warningLines(kinds)}\n` : '');
    write(wrap(`${legend} --details adds the other estimators and methods, and every warning in full.`));
  }

  private count({ name, warnings }: TableEntry): void {
    const counted = new Set<string>();
    for (const example of warnings) {
      const key = `${example.code} ${String(example.note)}`;
      const kind = this.kinds.get(key) ?? { example, spot: name, spots: 0 };
      if (!counted.has(key)) kind.spots++;
      counted.add(key);
      this.kinds.set(key, kind);
    }
  }

  private writePage(write: Write): void {
    if (this.rows.length === 0) return;
    const interval = `${formatPercent(this.options.confidence)} interval`;
    const header = [
      'File',
      'Sample',
      'Ratio',
      'Value ± 1s',
      'Rel. 1s',
      interval,
      'Blank (s)',
      'Signal (s)',
      'Warnings',
    ];
    const filled = header.map((_, column) => this.rows.some((row) => row[column]));
    write(`${textTable([header, ...this.rows].map((row) => row.filter((_, column) => filled[column])))}\n`);
    this.rows = [];
  }
}
