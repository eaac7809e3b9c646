import type { BatchWriter, Write } from '@ratio-uncertainty/batch/run';
import { formatPercent, type Warning } from 'ratio-uncertainty/internal/common';
import type { ResolvedAnalyzeOptions } from 'ratio-uncertainty/internal/signal';
import { textTable, warningLines, wrap } from '../../frame/index.ts';
import { inWords, type TableEntry } from './entries.ts';
import type { Part } from './job.ts';

/** Up to this many spots are shown in full without being asked. */
export const FEW_SPOTS = 3;
/** Columns are aligned over this many rows, which is all that is ever held. */
const PAGE_ROWS = 2000;
const MOST_FAILURES_NAMED = 10;

const inFull = ({ details = '', warnings }: TableEntry): string =>
  warnings.length > 0 ? `${details}\n${warningLines(warnings, 2)}\n` : `${details}\n`;

/** Shows a few spots in full, and many as a row for each ratio, with each kind of warning explained once. */
export class TableWriter implements BatchWriter<Part> {
  private readonly options: ResolvedAnalyzeOptions;
  private readonly alwaysInFull: boolean;
  private readonly kinds = new Map<string, { example: Warning; spot: string; spots: number }>();
  private readonly details: string[] = [];
  private readonly failed = new Set<string>();
  private rows: string[][] = [];
  private spots = 0;

  constructor(options: ResolvedAnalyzeOptions, alwaysInFull: boolean) {
    this.options = options;
    this.alwaysInFull = alwaysInFull;
  }

  add({ entries, failures }: Part, write: Write): void {
    for (const { file } of failures) this.failed.add(file);
    for (const entry of entries) {
      this.spots++;
      if (this.alwaysInFull) write(inFull(entry));
      else this.hold(entry);
      if (this.rows.length >= PAGE_ROWS && this.spots > FEW_SPOTS) write(this.takePage());
    }
  }

  end(write: Write): void {
    if (this.spots === 0) return;
    const legend = `1s is one standard uncertainty, by the ${this.options.method} method. The ratios are not calibrated against a standard.`;
    const hint = '--details adds the other estimators and methods, and every warning in full.';
    if (this.alwaysInFull || this.details.length === this.spots) write(this.details.join('') + wrap(legend));
    else write(this.takePage() + this.warningSummary() + wrap(`${legend} ${hint}`));
    write(this.failureSummary());
  }

  private hold(entry: TableEntry): void {
    if (entry.details !== undefined && this.spots <= FEW_SPOTS) this.details.push(inFull(entry));
    this.rows.push(...entry.rows);
    const counted = new Set<string>();
    for (const example of entry.warnings) {
      const key = `${example.code} ${String(example.note)}`;
      const kind = this.kinds.get(key) ?? { example, spot: entry.name, spots: 0 };
      if (!counted.has(key)) kind.spots++;
      counted.add(key);
      this.kinds.set(key, kind);
    }
  }

  private takePage(): string {
    const rows = this.rows;
    this.rows = [];
    const interval = `${formatPercent(this.options.confidence)} interval`;
    const header = [
      'File',
      'Sample',
      'Ratio',
      'Value ± 1s',
      'Rel. 1s',
      interval,
      'Blank',
      'Signal',
      'Warnings',
    ];
    const filled = header.map((_, column) => rows.some((row) => row[column]));
    const table = [header, ...rows].map((row) => row.filter((_, column) => filled[column]));
    return rows.length > 0 ? `${textTable(table)}\n` : '';
  }

  private warningSummary(): string {
    const kinds = [...this.kinds.values()].map(({ example, spot, spots }) => ({
      ...example,
      message: `${inWords(example.code)}, in ${spots} of ${this.spots} spots. In ${spot}: ${example.message}`,
    }));
    return kinds.length > 0 ? `${warningLines(kinds)}\n` : '';
  }

  /** A table that is kept, or that scrolls the messages away, must still show that it is incomplete. */
  private failureSummary(): string {
    const files = [...this.failed];
    const more = files.length > MOST_FAILURES_NAMED ? `, and ${files.length - MOST_FAILURES_NAMED} more` : '';
    const names = files.slice(0, MOST_FAILURES_NAMED).join(', ') + more;
    return files.length > 0 ? `\n${wrap(names, 'Not analysed, or only in part: ')}` : '';
  }
}
