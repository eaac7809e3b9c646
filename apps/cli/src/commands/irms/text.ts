import {
  calibrationTables,
  choiceTables,
  irmsFacts,
  monteCarloTable,
  resultTables,
  stageTables,
  type TextTable,
} from '@ratio-uncertainty/report/irms';
import { type IrmsResult, type IrmsSample, REPORTED, symbolOf } from 'ratio-uncertainty/internal/irms';
import { textTable, warningLines, wrap } from '../../frame/index.ts';
import { budgetText } from '../idms/budget-text.ts';

const tableText = ({ caption, headings, rows, align }: TextTable): string =>
  rows.length > 0 ? wrap(caption) + textTable([headings, ...rows], { align, indent: 2 }) : '';

function sampleDetails(result: IrmsResult, sample: IrmsSample): string[] {
  const budgets = REPORTED.filter((name) => sample[name].standardUncertainty).map(
    (name) => wrap(`${sample.name}: budget of ${symbolOf(name)}, in ‰`) + budgetText(sample[name].budget),
  );
  return [...stageTables(result, sample).map(tableText), ...budgets];
}

/** A lone sample always gets its stages and budgets. */
export function irmsText(result: IrmsResult, withDetails = false): string {
  const detailed = withDetails || result.samples.length === 1 ? result.samples : [];
  const blocks = [
    textTable(irmsFacts(result)),
    ...[...calibrationTables(result), ...resultTables(result), monteCarloTable(result)].map(tableText),
    ...detailed.flatMap((sample) => sampleDetails(result, sample)),
    ...choiceTables(result).map(tableText),
    warningLines(result.warnings),
  ];
  return blocks.filter((block) => block !== '').join('\n');
}
