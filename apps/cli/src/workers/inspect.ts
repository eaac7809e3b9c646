import { tryReadInput } from '@ratio-uncertainty/batch/files';
import { asTask } from '@ratio-uncertainty/batch/pool';
import {
  emptyPart,
  type EncodedPart,
  encodeInto,
  type RecordLayout,
  type RecordSettings,
} from '@ratio-uncertainty/batch/records';
import type { BatchTask } from '@ratio-uncertainty/batch/run';
import { inspection, INSPECTION_COLUMNS, inspectionRows } from '@ratio-uncertainty/report/signal';
import { inspectFile, type InspectOptions, type SignalSummary } from 'ratio-uncertainty/internal/signal';
import { terminalText } from '../frame/results.ts';

export interface Settings extends RecordSettings {
  options: InspectOptions;
}

export const SIGNAL_LAYOUT: RecordLayout<SignalSummary> = {
  listName: 'signals',
  columns: INSPECTION_COLUMNS,
  rows: inspectionRows,
};

export default asTask(async ({ inputs, settings }: BatchTask<Settings>): Promise<EncodedPart> => {
  const part = emptyPart();
  for (const input of inputs) {
    const file = tryReadInput(input);
    const { signals, failures, inputs } =
      'bytes' in file
        ? await inspectFile(file, settings.options)
        : { signals: [], failures: [file], inputs: [] };
    encodeInto(part, { items: signals, failures, inputs }, SIGNAL_LAYOUT, settings);
    if (settings.format === 'table')
      part.text += signals.map((signal) => `${terminalText(inspection(signal))}\n`).join('');
  }
  return part;
});
