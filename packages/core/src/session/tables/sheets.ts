import type { Cell } from '../../common/csv.ts';
import type { Sheet } from '../../workbook/write-workbook.ts';
import type { Calibrated, SessionResult, Spot } from '../result.ts';
import { isoplotrRows } from './isoplotr.ts';
import { materialRows, warningCodes } from './rows.ts';

type Column = readonly [heading: string, cell: (spot: Spot) => Cell];

function valueColumns(name: string, of: (spot: Spot) => Calibrated | undefined): Column[] {
  return [
    [name, (spot) => of(spot)?.value],
    [`${name} random 1s`, (spot) => of(spot)?.randomUncertainty],
    [`${name} total 1s`, (spot) => of(spot)?.standardUncertainty],
  ];
}

/** One row a spot, as tables are printed in papers. */
function wideSpotRows(spots: readonly Spot[]): Cell[][] {
  const { ratios = [], concentrations = [] } = spots.at(0) ?? {};
  const dates = spots.find((spot) => spot.dates.length > 0)?.dates ?? [];
  const pairs = dates.flatMap(({ name }, i) => dates.slice(i + 1).map((other) => [name, other.name]));
  const placeOf = (name: string) => ratios.findIndex((ratio) => ratio.name === name);
  const columns: Column[] = [
    ...(['sample', 'material', 'role', 'excluded', 'acquired'] as const).map((key): Column => [
      key,
      (spot) => spot[key],
    ]),
    ...ratios.flatMap(({ name }, r) => valueColumns(name, (spot) => spot.ratios[r])),
    ...pairs.map(([a, b]): Column => [`rho ${a}, ${b}`, (spot) => spot.correlation[placeOf(a)][placeOf(b)]]),
    ...dates.flatMap(({ name }, d) => valueColumns(`${name} date (Ma)`, (spot) => spot.dates.at(d))),
    ...concentrations.flatMap(({ element, channel }, c): Column[] => [
      ...valueColumns(`${element} from ${channel} (ug/g)`, (spot) => spot.concentrations[c]),
      [`${element} from ${channel} (ug/g) detection limit`, (spot) => spot.concentrations[c].detectionLimit],
    ]),
    ['warnings', warningCodes],
    ['file', (spot) => spot.file],
    ['ablation', (spot) => spot.ablation],
  ];
  return [columns.map(([heading]) => heading), ...spots.map((spot) => columns.map(([, cell]) => cell(spot)))];
}

function calibrationRows({ calibrations }: SessionResult): Cell[][] {
  return [
    [
      'name',
      'channels',
      'standard',
      'accepted',
      'accepted1s',
      'spots',
      'drift',
      'relativeChange',
      'mswdWithoutExcess',
      'relativeExcessScatter1s',
      'degreesOfFreedom',
    ],
    ...calibrations.map((own) => [
      ...[
        own.name,
        own.channels,
        own.standard,
        own.accepted.value,
        own.accepted.standardUncertainty,
        own.count,
      ],
      ...[own.drift, own.change, own.mswdWithoutExcess, own.excessScatter, own.degreesOfFreedom],
    ]),
  ];
}

function referenceRows({ references }: SessionResult): Cell[][] {
  const rows = references.flatMap(({ name, source, values }) =>
    values.map((own) => [name, own.name, own.value, own.standardUncertainty, own.unit, source]),
  );
  return [['material', 'name', 'value', 'standardUncertainty1s', 'unit', 'source'], ...rows];
}

function messageRows({ warnings, spots, failures }: SessionResult): Cell[][] {
  const kindOf = (note?: true) => (note ? 'note' : 'warning');
  return [
    ['kind', 'file', 'sample', 'code', 'message'],
    ...failures.map(({ file, code, message }) => ['failure', file, null, code, message]),
    ...warnings.map(({ note, code, message }) => [kindOf(note), null, null, code, message]),
    ...spots.flatMap(({ file, sample, warnings: own }) =>
      own.map(({ note, code, message }) => [kindOf(note), file, sample, code, message]),
    ),
  ];
}

/** Every table of a session, for a workbook or as CSV files. */
export function sessionSheets(result: SessionResult): Sheet[] {
  const isoplotr = ([1, 2] as const).flatMap((format) => {
    const rows = isoplotrRows(result, result.spots, format);
    return rows ? { name: `IsoplotR ${format}`, rows } : [];
  });
  return [
    { name: 'Spots', rows: wideSpotRows(result.spots) },
    { name: 'Materials', rows: materialRows(result.materials, result.recipe.confidence) },
    { name: 'Calibration', rows: calibrationRows(result) },
    { name: 'Accepted values', rows: referenceRows(result) },
    ...isoplotr,
    { name: 'Messages', rows: messageRows(result) },
  ];
}
