import { asTask } from '@ratio-uncertainty/batch/pool';
import { type BatchTask, filesOf } from '@ratio-uncertainty/batch/run';
import { drawingInto, MOST_SPOTS_DRAWN } from '@ratio-uncertainty/report/session';
import { releaseSignals } from 'ratio-uncertainty/internal/formats';
import {
  type FoundWindows,
  measureFile,
  needsDigests,
  surveyFile,
  withQuotedMessages,
} from 'ratio-uncertainty/internal/session';
import { loadInput, readCompanions } from 'ratio-uncertainty/internal/signal';
import { noteStart, type Part, type Settings } from '../commands/session/job.ts';
import { type PackedSpots, Packer } from '../commands/session/packed.ts';

export default asTask(async (task: BatchTask<Settings>): Promise<Part> => {
  const { settings } = task;
  const companions = await readCompanions(settings.companionFiles);
  const hashes =
    'plan' in settings
      ? settings.keepsInputs || needsDigests(settings.plan.options)
      : needsDigests(settings.options);
  const part: Omit<Part, keyof PackedSpots> = { surveys: [], notes: [], files: [], drawings: [] };
  const spots = new Packer();
  const described = new Set<string>();
  let place = 0;
  for (const file of filesOf(task)) {
    const loaded =
      'bytes' in file ? await loadInput(file, hashes) : { signals: [], inputs: [], failures: [file] };
    const stamp = noteStart(task.stamps[place]);
    const note = task.notes?.at(place);
    place++;
    if ('options' in settings) {
      const survey = await surveyFile(loaded, settings.options, companions, described);
      part.notes.push(stamp + JSON.stringify(survey.windows));
      survey.windows = undefined;
      part.surveys.push(survey);
    } else {
      const observer = settings.draws ? drawingInto(part.drawings, MOST_SPOTS_DRAWN - task.start) : undefined;
      const windows = note?.startsWith(stamp) ? (JSON.parse(note.slice(stamp.length)) as FoundWindows) : [];
      const {
        spots: own,
        input,
        settings: used,
        failures,
      } = await measureFile(loaded, settings.plan, companions, observer, windows);
      own.forEach((spot, i) => {
        if (!settings.keepsMessages) spot.warnings = withQuotedMessages(spot.warnings);
        spots.add(settings.keepsInputs ? Object.assign(spot, { input, settings: used[i] }) : spot);
      });
      if (settings.keepsInputs || failures.length > 0) part.files.push({ input, settings: used, failures });
    }
    releaseSignals(loaded.signals);
  }
  return { ...part, ...spots.packed() };
});
