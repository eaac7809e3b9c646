import { appendFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { filesOf, runBatch, stampOf } from '../../src/run/index.ts';
import { treeOf } from '../tree.ts';

const names = Array.from({ length: 200 }, (_, i) => `é${i}`);
const whole = `${names.join('\n')}\nend\n`;

/** A batch that lists its files' names, with an earlier output in place. */
function setUp() {
  const root = treeOf(names);
  const output = join(treeOf(['out']), 'out');
  const work = vi.fn(({ inputs }) => inputs.map((path) => `${basename(path)}\n`).join(''));
  const batch = {
    inputs: names.map((name) => join(root, name)),
    identity: { ratio: 'a/b' },
    writer: { add: (part, write) => write(part), end: (write) => write('end\n') },
    threads: 1,
    output,
    work,
  };
  const filesWorked = () => work.mock.calls.flatMap(([{ inputs }]) => inputs).length;
  return {
    batch,
    checkpoint: `${output}.checkpoint`,
    filesWorked,
    written: () => readFileSync(output, 'utf8'),
  };
}

async function interrupt(batch, chunks) {
  const controller = new AbortController();
  const onProgress = () => --chunks === 0 && controller.abort();
  await expect(runBatch({ ...batch, onProgress, signal: controller.signal })).rejects.toThrow(/abort/);
}

test('an interrupted run keeps the earlier output, and resuming does each file once', async () => {
  const { batch, filesWorked, written } = setUp();
  await interrupt(batch, 1);
  await interrupt({ ...batch, resume: true }, 1);
  expect(written()).toBe('out');
  await runBatch({ ...batch, resume: true });
  expect(written()).toBe(whole);
  expect(filesWorked()).toBe(names.length);
  expect(readdirSync(join(batch.output, '..'))).toEqual(['out']);
});

test('a checkpoint cut at any byte resumes to the same output', async () => {
  const { batch, checkpoint, written } = setUp();
  await interrupt(batch, 2);
  const bytes = readFileSync(checkpoint);
  const lineEnds = [bytes.indexOf(10), bytes.indexOf(10, 200), bytes.length - 1];
  for (const length of [0, 9, 999, ...lineEnds.flatMap((end) => [end, end + 1])]) {
    writeFileSync(checkpoint, bytes.subarray(0, length));
    await interrupt({ ...batch, resume: true }, 1);
    await runBatch({ ...batch, resume: true });
    expect(written()).toBe(whole);
  }
});

test('without resuming, the checkpoint is not used', async () => {
  const { batch, filesWorked, written } = setUp();
  await interrupt(batch, 1);
  await runBatch(batch);
  expect(filesWorked()).toBeGreaterThan(names.length);
  expect(written()).toBe(whole);
});

const replaceIn = (path, from, to) => writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));

test.each([
  ['other options', () => ({ identity: { ratio: 'b/a' } })],
  ['200 files, not 199', ({ inputs }) => ({ inputs: inputs.slice(1) })],
  ['in the place of', ({ inputs }) => ({ inputs: inputs.toReversed() })],
  ['é3 has changed', ({ inputs }) => appendFileSync(inputs[3], 'more')],
  ['é4 has changed', ({ inputs }) => utimesSync(inputs[4], 1, 1)],
  ['another version', (_, checkpoint) => replaceIn(checkpoint, '"schemaVersion":2', '"schemaVersion":1')],
  ['needs files as input', () => ({ output: undefined })],
  ['needs files as input', () => ({ inputs: ['-'] })],
])('resuming is refused, and nothing lost: %s', async (reason, change) => {
  const { batch, checkpoint, written } = setUp();
  await interrupt(batch, 1);
  const changed = { ...batch, ...change(batch, checkpoint), resume: true };
  const before = readFileSync(checkpoint);
  await expect(runBatch(changed)).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(reason),
  });
  expect(written()).toBe('out');
  expect(readFileSync(checkpoint).equals(before)).toBe(true);
});

test("a part's bytes are kept as they are, and count only when they are whole", async () => {
  const { batch: plain, checkpoint, written } = setUp();
  const batch = {
    ...plain,
    work: (task) => ({ bytes: Buffer.from(plain.work(task)) }),
    writer: { ...plain.writer, add: ({ bytes }, write) => write(bytes) },
  };
  await interrupt(batch, 2);
  const bytes = readFileSync(checkpoint);
  for (const lost of [0, 1, 2, 100]) {
    for (const zeros of [0, lost]) {
      writeFileSync(checkpoint, Buffer.concat([bytes.subarray(0, bytes.length - lost), Buffer.alloc(zeros)]));
      const onStart = vi.fn();
      await runBatch({ ...batch, resume: true, onStart });
      expect([written(), onStart.mock.calls[0][0]]).toEqual([whole, lost ? 64 : 128]);
    }
  }
});

test('a file that has changed in size since it was listed is read whole', () => {
  const root = treeOf(['short', 'a much longer one', 'last']);
  const inputs = readdirSync(root).map((name) => join(root, name));
  const stamps = inputs.map(stampOf);
  appendFileSync(inputs[1], 'x'.repeat(100));
  expect(Array.from(filesOf({ inputs, stamps }), ({ bytes }) => bytes.toString())).toEqual(
    inputs.map((path) => readFileSync(path, 'utf8')),
  );
});

test('two chunks that are read at once keep their own bytes', () => {
  const root = treeOf(['a', 'b', 'c', 'd']);
  const chunkOf = (...names) => {
    const inputs = names.map((name) => join(root, name));
    return filesOf({ inputs, stamps: inputs.map(stampOf) });
  };
  expect([...chunkOf('a', 'b')]).toHaveLength(2);
  const [first, second] = [chunkOf('a', 'b'), chunkOf('c', 'd')];
  const files = [first, second, first, second].map((own) => own.next().value);
  expect(files.map(({ bytes }) => bytes.toString())).toEqual(['a', 'c', 'b', 'd']);
});
