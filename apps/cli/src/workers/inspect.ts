import { tryReadInput } from '@ratio-uncertainty/batch/files';
import { asTask } from '@ratio-uncertainty/batch/pool';
import {
  emptyPart,
  encodeInto,
  type EncodedPart,
  type RecordSettings,
} from '@ratio-uncertainty/batch/records';
import type { BatchTask } from '@ratio-uncertainty/batch/run';
import { inspectFile, type InspectOptions } from 'ratio-uncertainty/internal/signal';
import { SIGNAL_LAYOUT, signalText } from '../commands/inspect/forms.ts';

export interface Settings extends RecordSettings {
  options: InspectOptions;
}

export default asTask(async ({ inputs, settings }: BatchTask<Settings>): Promise<EncodedPart> => {
  const part = emptyPart();
  for (const input of inputs) {
    const file = tryReadInput(input);
    const { signals, failures, inputs } =
      'bytes' in file
        ? await inspectFile(file, settings.options)
        : { signals: [], failures: [file], inputs: [] };
    encodeInto(part, { items: signals, failures, inputs }, SIGNAL_LAYOUT, settings);
    if (settings.format === 'table') part.text += signals.map(signalText).join('');
  }
  return part;
});
