import type { Cell } from 'ratio-uncertainty/internal/common';
import type { IdmsPlanResult, IdmsResult, SchemePlan, UnknownResult } from 'ratio-uncertainty/internal/idms';
import { type Column, fieldColumns, tabulate } from '../document/blocks.ts';
import { warningCodes } from '../document/wording.ts';

type UnknownColumn = Column<UnknownResult, Cell>;

const estimateColumns = (name: 'content' | 'massRatio'): UnknownColumn[] => [
  [name, (own) => own[name]?.value],
  [`${name}StandardUncertainty`, (own) => own[name]?.standardUncertainty],
  [`${name}DegreesOfFreedom`, (own) => own[name]?.degreesOfFreedom],
  [`${name}Low`, (own) => own[name]?.interval[0]],
  [`${name}High`, (own) => own[name]?.interval[1]],
];

const TRIAL_COLUMNS: UnknownColumn[] = [
  ['monteCarloMean', ({ monteCarlo }) => monteCarlo?.mean],
  ['monteCarloStandardUncertainty', ({ monteCarlo }) => monteCarlo?.standardUncertainty],
  ['monteCarloLow', ({ monteCarlo }) => monteCarlo?.interval[0]],
  ['monteCarloHigh', ({ monteCarlo }) => monteCarlo?.interval[1]],
];

/** A header, and a row for each unknown. */
export const idmsRows = ({ unknowns, scheme, provenance: { options }, warnings }: IdmsResult): Cell[][] =>
  tabulate<UnknownResult, Cell>(unknowns, [
    ['name', ({ name }) => name],
    ...estimateColumns('content'),
    ['unit', ({ content }) => content?.unit],
    ...estimateColumns('massRatio'),
    ['confidence', () => options.confidence],
    ['worstCaseBound', ({ worstCaseBound }) => worstCaseBound],
    ...(options.monteCarlo === undefined ? [] : TRIAL_COLUMNS),
    ['scheme', () => scheme],
    ['runWarnings', () => warningCodes(warnings.filter(({ note }) => !note))],
  ]);

/** A header, and a row for each scheme. */
export const idmsPlanRows = ({ schemes }: IdmsPlanResult): Cell[][] =>
  tabulate(schemes, [
    ...fieldColumns<SchemePlan>('scheme', 'massRatio', 'ratio', 'relativeUncertainty'),
    ...fieldColumns<SchemePlan>('presentRelativeUncertainty', 'spikeMass'),
    ...[0, 1, 2].map((i): Column<SchemePlan, Cell> => [
      `reverseMassRatio${i + 1}`,
      ({ reverse }) => reverse.at(i)?.massRatio,
    ]),
    ['largestContribution', ({ budget }) => budget[0].name],
  ]);
