import {
  answerName,
  curveFacts,
  type IdmsPlanResult,
  type IdmsResult,
  methodName,
  PLAN_CAPTION,
  planColumns,
  planFacts,
  reverseColumns,
  type TextColumn,
  unknownColumns,
  unknownFacts,
} from 'ratio-uncertainty/internal/idms';
import { textTable, warningLines, wrap } from '../../frame/index.ts';
import { budgetText } from './budget-text.ts';

function columnsText<Row>(columns: readonly TextColumn<Row>[], rows: readonly Row[]): string {
  const align = columns.map(({ numeric }) => (numeric ? 'r' : 'l')).join('');
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
  return textTable([columns.map(({ heading }) => heading), ...cells], { align, indent: 2 });
}

const blocks = (...parts: (string | false)[]) => parts.filter(Boolean).join('\n');

export function idmsText(result: IdmsResult): string {
  const budgets = result.unknowns.map((unknown) =>
    blocks(
      wrap(`Budget of ${unknown.name} (${answerName(result)})`) + budgetText(unknown.budget),
      textTable(unknownFacts(unknown), { indent: 2 }),
    ),
  );
  return blocks(
    wrap(methodName(result)) + columnsText(unknownColumns(result), result.unknowns),
    warningLines(result.warnings),
    `Dilution curve\n${textTable(curveFacts(result), { indent: 2 })}`,
    result.reverse.length > 0 && columnsText(reverseColumns(result), result.reverse),
    ...budgets,
  );
}

export function planText(plan: IdmsPlanResult): string {
  return blocks(
    `Isotope dilution plan\n${textTable(planFacts(plan), { indent: 2 })}`,
    wrap(PLAN_CAPTION) + columnsText(planColumns(plan), plan.schemes),
    warningLines(plan.warnings),
  );
}
