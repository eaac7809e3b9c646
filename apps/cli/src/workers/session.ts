import { tryReadInput } from '@ratio-uncertainty/batch/files';
import { asTask } from '@ratio-uncertainty/batch/pool';
import type { BatchTask } from '@ratio-uncertainty/batch/run';
import { drawingInto, MOST_SPOTS_DRAWN } from '@ratio-uncertainty/report/session';
import { measureFile, surveyFile } from 'ratio-uncertainty/internal/session';
import { readCompanions } from 'ratio-uncertainty/internal/signal';
import type { Part, Settings } from '../commands/session/job.ts';

export default asTask(async ({ inputs, start, settings }: BatchTask<Settings>): Promise<Part> => {
  const companions = await readCompanions(settings.companionFiles);
  const part: Part = { surveys: [], files: [], drawings: [] };
  for (const input of inputs) {
    const file = tryReadInput(input);
    if ('options' in settings) {
      part.surveys.push(
        'bytes' in file
          ? await surveyFile(file, settings.options, companions)
          : { signals: [], entries: [], failures: [file] },
      );
    } else if ('bytes' in file) {
      const observer = settings.draws ? drawingInto(part.drawings, MOST_SPOTS_DRAWN - start) : undefined;
      part.files.push(await measureFile(file, settings.plan, companions, observer));
    } else part.files.push({ input: null, spots: [], settings: [], failures: [file] });
  }
  return part;
});
