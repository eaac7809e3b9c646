import type { Queryable } from './database.ts';
import { findJob, type Job } from './jobs.ts';
import { deletedWhileRead, readSection } from './pieces.ts';

const text = (content: string): Uint8Array => Buffer.from(content);

/** The JSON of a job that is done. */
export function resultJson(database: Queryable, { id, command }: Job): AsyncIterable<Uint8Array> {
  return command === 'session' ? readSection(database, id, 'result') : analysisJson(database, id);
}

/** Put together from the chunks' sections, without parsing them. */
async function* analysisJson(database: Queryable, id: string): AsyncIterable<Uint8Array> {
  // Each of these pieces is some elements of a list.
  async function* elements(section: string): AsyncIterable<Uint8Array> {
    let count = 0;
    for await (const piece of readSection(database, id, section)) {
      if (count++ > 0) yield text(',');
      yield piece;
    }
  }
  yield* readSection(database, id, 'opening');
  yield* elements('inputs');
  yield text(']},"analyses":[');
  yield* elements('analyses');
  yield text('],"failures":[');
  yield* elements('failures');
  // Sections of a deleted job read as empty, which must not pass for a whole result.
  if (!(await findJob(database, id))) throw deletedWhileRead();
  yield text(']}');
}
