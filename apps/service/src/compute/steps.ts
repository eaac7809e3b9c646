import { sessionRows } from '@ratio-uncertainty/report/session';
import { ANALYSIS_COLUMNS, outcomeRows } from '@ratio-uncertainty/report/signal';
import {
  type Cell,
  csvBytes,
  csvTable,
  digest,
  type InputFile,
  resultHeader,
} from 'ratio-uncertainty/internal/common';
import { releaseSignals } from 'ratio-uncertainty/internal/formats';
import * as session from 'ratio-uncertainty/internal/session';
import * as signal from 'ratio-uncertainty/internal/signal';
import { slicesOf } from '../storage/slices.ts';
import type { Piece, StepName, StepOutcome, StepWork } from './messages.ts';
import { encode, parseJson } from './text.ts';

/** Positions before and after those of any file. */
const FIRST = -1;
const LAST = 2 ** 31 - 1;

/** None for no text. */
const piece = (section: string, position: number, text: string): Piece[] =>
  text === '' ? [] : [{ section, position, bytes: encode(text) }];

/** Elements of a JSON list, without its brackets. */
const elements = (section: string, position: number, values: unknown[]): Piece[] =>
  piece(section, position, JSON.stringify(values).slice(1, -1));

/** A whole section, cut so that it can be stored and streamed a little at a time. */
const slices = (section: string, whole: Uint8Array): Piece[] =>
  slicesOf(whole).map((bytes, position) => ({ section, position, bytes }));

const ROWS_AT_ONCE = 1000;

function csvOf(rows: Cell[][]): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let row = 0; row < rows.length; row += ROWS_AT_ONCE)
    parts.push(csvBytes(rows.slice(row, row + ROWS_AT_ONCE)).slice());
  return Buffer.concat(parts);
}

/** Takes each input through `step`. Of an abandoned one there is only its failure, and `failed` gives the rest. */
async function eachInput<Outcome extends { failures: unknown[] }>(
  { inputs, abandoned }: StepWork,
  step: (input: InputFile, place: number) => Promise<Outcome>,
  failed: (input: InputFile) => Omit<Outcome, 'failures'>,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const input of inputs) {
    outcomes.push(
      abandoned
        ? ({ ...failed(input), failures: [{ file: input.name, ...abandoned }] } as Outcome)
        : await step(input, outcomes.length),
    );
  }
  return outcomes;
}

/** Reads an input for one step, and leaves its memory to the next. */
async function withLoaded<Outcome>(
  input: InputFile,
  hashes: boolean,
  step: (loaded: signal.LoadedInput) => Promise<Outcome>,
): Promise<Outcome> {
  const loaded = await signal.loadInput(input, hashes);
  return step(loaded).finally(() => releaseSignals(loaded.signals));
}

/** What an analysis's JSON and CSV have besides the files' own parts. The opening ends inside the list of inputs. */
function framing(options: signal.ResolvedAnalyzeOptions, companions: signal.Companions): Piece[] {
  return [
    ...piece('opening', FIRST, JSON.stringify(resultHeader(options, [])).slice(0, -']}}'.length)),
    ...elements('inputs', LAST, companions.inputs),
    ...piece('csv', FIRST, csvTable([ANALYSIS_COLUMNS])),
  ];
}

const sessionOptions = ({ options, companions }: StepWork) =>
  session.resolveSessionOptions(options, companions);
export const storedPlan = (pieces: Uint8Array[]) => parseJson(pieces) as session.SessionPlan;

export const STEP_WORK: Record<StepName, (work: StepWork) => Promise<StepOutcome> | StepOutcome> = {
  async analyze(work) {
    const options = await signal.resolveAnalyzeOptions(work.options);
    const companions = await signal.readCompanions(work.companions);
    const files = await eachInput(
      work,
      (input) => signal.analyzeFile(input, options, companions),
      (input) => ({ inputs: [digest(input)], analyses: [] }),
    );
    const lists = (['inputs', 'analyses', 'failures'] as const).flatMap((list) =>
      elements(
        list,
        work.first,
        files.flatMap<unknown>((file) => file[list]),
      ),
    );
    const csv = piece(
      'csv',
      work.first,
      csvTable(files.flatMap((file) => outcomeRows(file, options.confidence))),
    );
    const pieces = [...lists, ...csv, ...(work.first === 0 ? framing(options, companions) : [])];
    return { pieces, failures: files.flatMap((file) => file.failures).length };
  },

  async survey(work) {
    const options = sessionOptions(work);
    const companions = await signal.readCompanions(work.companions);
    const described = new Set<string>();
    const surveys = await eachInput(
      work,
      (input) =>
        withLoaded(input, session.needsDigests(options), (loaded) =>
          session.surveyFile(loaded, options, companions, described),
        ),
      (): Omit<session.FileSurvey, 'failures'> => ({ signals: [], entries: [] }),
    );
    const windows = JSON.stringify(surveys.map((survey) => survey.windows ?? []));
    for (const survey of surveys) survey.windows = undefined;
    const pieces = [
      ...piece('survey', work.first, JSON.stringify(surveys)),
      ...piece('windows', work.first, windows),
    ];
    // The second pass meets the same failures, and reports them.
    return { pieces, failures: 0 };
  },

  async plan(work) {
    const tally = new session.SurveyTally(sessionOptions(work));
    for (const chunk of work.earlier.survey) {
      for (const survey of parseJson([chunk]) as session.FileSurvey[]) tally.add(survey);
    }
    return { pieces: slices('plan', encode(JSON.stringify(await session.planSession(tally)))), failures: 0 };
  },

  async measure(work) {
    const plan = storedPlan(work.earlier.plan);
    const windows = work.earlier.windows.flatMap((own) => parseJson([own]) as session.FoundWindows[]);
    const companions = await signal.readCompanions(work.companions);
    const files = await eachInput(
      work,
      (input, place) =>
        withLoaded(input, true, (loaded) =>
          session.measureFile(loaded, plan, companions, undefined, windows.at(place)),
        ),
      (input) => ({ input: digest(input), spots: [], settings: [] }),
    );
    return {
      pieces: piece('measure', work.first, JSON.stringify(files)),
      failures: files.flatMap((file) => file.failures).length,
    };
  },

  combine({ earlier }) {
    const files = earlier.measure.flatMap((chunk) => parseJson([chunk]) as session.MeasuredFile[]);
    const result = session.finishSession(files, storedPlan(earlier.plan));
    return {
      pieces: [
        ...slices('result', encode(JSON.stringify(result))),
        ...slices('csv', csvOf(sessionRows(result))),
      ],
      failures: 0,
    };
  },
};
