import { csvLine } from '../../common/csv.ts';
import { labelsOf } from '../scenario/check.ts';
import type { Instrument, Scenario } from '../scenario/schema.ts';
import type { PlannedSpot } from './spots.ts';

type Writer = (scenario: Scenario, spot: PlannedSpot, rates: readonly Float64Array[]) => string[];

/** The time that a file gives to the sweep numbered `sweep`, from 0. */
export function sweepTime({ sweepSeconds }: Scenario, sweep: number): string {
  return ((sweep + 1) * sweepSeconds).toFixed(Math.max(4, 2 - Math.floor(Math.log10(sweepSeconds))));
}

const headerLine = (time: string, scenario: Scenario) => csvLine([time, ...labelsOf(scenario)]).trimEnd();

function sweepLines(scenario: Scenario, rates: readonly Float64Array[]): string[] {
  // Enough decimals to give a count to a thousandth.
  const decimals = scenario.channels.map(({ dwellSeconds }) =>
    Math.max(2, 3 + Math.ceil(Math.log10(dwellSeconds))),
  );
  return Array.from(rates[0], (_, sweep) => {
    const cells = rates.map((values, c) =>
      Number.isNaN(values[sweep]) ? '' : values[sweep].toFixed(decimals[c]),
    );
    return `${sweepTime(scenario, sweep)},${cells.join(',')}`;
  });
}

const agilent: Writer = (scenario, { sample, acquired }, rates) => [
  `C:\\Data\\simulated.b\\${sample}.d`,
  'Intensity Vs Time,CPS',
  `Acquired      : ${acquired.replace('T', ' ')} using Batch simulated.b`,
  headerLine('Time [Sec]', scenario),
  ...sweepLines(scenario, rates),
  '',
  '',
  `          Printed:${acquired.replace('T', ' ')}`,
];

/** `01/15/2026 09:00:00 AM` */
function americanTime(acquired: string): string {
  const [year, month, day, hour, minute, second] = acquired.split(/\D/);
  const onClock = String(Number(hour) % 12 || 12).padStart(2, '0');
  return `${month}/${day}/${year} ${onClock}:${minute}:${second} ${Number(hour) < 12 ? 'AM' : 'PM'}`;
}

const QTEGRA_GROUPS = [
  'STD',
  'RF Generator',
  'Ion Optics',
  'Vacuum',
  'Detector',
  'Cooling System',
  'Power Supply',
  'Gas Supply',
  'Pulse Counting',
];

const qtegra: Writer = (scenario, { sample, acquired }, rates) => [
  `${sample}:${americanTime(acquired)};`,
  'Software:Name=Qtegra;Version=simulated;File Version=1;',
  'Configuration:Machine=simulated;',
  ...QTEGRA_GROUPS.map((group) => `${group}:Simulated=1;`),
  '',
  `${headerLine('Time', scenario)},`,
  `,${scenario.channels.map(({ dwellSeconds }) => `dwell time=${dwellSeconds};xcal factor=1,`).join('')}`,
  ...sweepLines(scenario, rates).map((line) => `${line},`),
  '',
];

/** The text of a spot's export, with the line ends of the instrument's software. */
export function exportText(instrument: Instrument, ...spot: Parameters<Writer>): string {
  return `${{ agilent, qtegra }[instrument](...spot).join('\r\n')}\r\n`;
}
