import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { readSignals } from '../../src/formats/index.ts';

/** The made-up files of test-data/formats, with the name of each one's format. */
export const EXAMPLES = {
  'agilent.csv': 'agilent-csv',
  'cameca.asc': 'cameca-asc',
  'cycle-mode.csv': 'cycle-mode-csv',
  'element-report.asc': 'element-asc',
  'element-trace.txt': 'element-trace',
  'element.FIN2': 'thermo-fin2',
  'neptune.exp': 'thermo-exp',
  'perkinelmer.xl': 'perkinelmer-xl',
  'plain.csv': 'plain-table',
  'qtegra-channel-times.csv': 'qtegra-channel-times',
  'qtegra-samples-in-columns.csv': 'qtegra-multisample',
  'qtegra-samples-in-rows.csv': 'qtegra-multisample',
  'qtegra.csv': 'qtegra-csv',
  'time-of-flight.csv': 'tof-csv',
};

/** Those with other labels, times or units than the rest. */
export const FURTHER_EXAMPLES = {
  'elan.csv': 'elan-ratio-report',
  'isotopx.TIMSDP': 'isotopx-timsdp',
  'nanosims.is_txt': 'nanosims-is-txt',
  'nu-plasma.run': 'nu-plasma-run',
  'nu-plasma.txt': 'nu-plasma-text',
  'nu-tims.txt': 'nu-tims-answers',
  'stacked.csv': 'plain-table',
};
export const ALL_EXAMPLES = Object.keys({ ...EXAMPLES, ...FURTHER_EXAMPLES });

const sweeps = (value) => Array.from({ length: 12 }, (_, i) => value(i));
export const SECONDS = sweeps((i) => 0.25 * (i + 1));
export const VALUES = [
  sweeps((i) => 15000.25 + 125 * ((7 * i) % 11)),
  sweeps((i) => 900.5 + 20 * ((5 * i) % 7)),
  sweeps((i) => 98000.75 + 450 * ((3 * i) % 13)),
];

export const exampleText = (name) => readFileSync(testDataPath('formats', name), 'utf8');
export const fileOf = (content) => ({ name: 'file', bytes: Buffer.from(content) });
export const read = async (content) => (await readSignals(fileOf(content)))[0];
export const valuesOf = (signal) => signal.channels.map(({ values }) => [...values]);
export const labelsOf = (signal) => signal.channels.map(({ label }) => label);
export const alarmsOf = (signal) => signal.warnings.filter(({ note }) => !note);
export const refusal = (code, message = /./) => ({
  name: 'RatioUncertaintyError',
  code,
  message: expect.stringMatching(message),
});
