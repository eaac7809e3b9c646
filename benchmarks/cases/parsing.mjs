import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readSignals, releaseSignals } from 'ratio-uncertainty/internal/formats';
import { inferSchema, initParser } from 'udsv';
import { HEADER_LINES, writeExport } from './parsing.export.mjs';

const NOTATIONS = [
  { name: 'two decimals, as Agilent writes' },
  { name: '15 digits, as Qtegra writes', format: (value) => Number(value.toPrecision(15)) },
  {
    name: '17 digits and an exponent, as Neptune writes',
    format: (value) => value.toExponential(16),
  },
];

function parseWithUdsv(bytes) {
  const text = bytes.toString('latin1', bytes.indexOf('Time [Sec]'));
  return initParser(inferSchema(text)).typedCols(text);
}

export default async function measure({
  scratch,
  time,
  python,
  agree,
  compare,
  scale,
  note,
  measureProcess,
  cliCommand,
}) {
  const path = join(scratch, 'export.csv');
  for (const { name, format } of NOTATIONS) {
    const file = { name, bytes: readFileSync(writeExport(path, 20, { format })) };
    const [{ seconds, channels }] = await readSignals(file);
    const columns = [seconds, ...channels.map(({ values }) => values)];
    const numpy = python('parsing.py', path, HEADER_LINES, `${path}.f64`);
    const numpyValues = new Float64Array(new Uint8Array(readFileSync(`${path}.f64`)).buffer);
    parseWithUdsv(file.bytes).forEach((column, i) => {
      agree('Parsing', columns[i], column, 0);
      agree('Parsing', columns[i], numpyValues.subarray(i * seconds.length, (i + 1) * seconds.length), 0);
    });

    const work = `Parsing a 20 MB export, ${name}`;
    const ours = await time(async () => releaseSignals(await readSignals(file)));
    compare({
      work,
      baseline: 'uDSV',
      ours,
      theirs: await time(() => parseWithUdsv(file.bytes), 5),
    });
    compare({ work, baseline: '`np.loadtxt`', ours, theirs: numpy });
    if (!format) {
      const fresh = await time(() => readSignals(file));
      compare({
        work: 'The same, each time into fresh memory',
        baseline: '`np.loadtxt`',
        ours: fresh,
        theirs: numpy,
      });
    }
  }
  for (const [megabytes, channels] of [
    [10, 18],
    [20, 18],
    [100, 18],
    [200, 18],
    [1000, 500],
  ]) {
    const command = cliCommand('inspect', writeExport(path, megabytes, { channels }), '--format', 'json');
    scale({
      work: `\`inspect\`, ${megabytes} MB of ${channels} channels, whole process`,
      ...measureProcess(command),
    });
  }
  rmSync(path);
  note(
    '**Parsing.** Every value equals that of both baselines, bit for bit. Ours is the whole reader, from bytes to checked columns, and reads each file into the memory of the one before, as a batch does. uDSV also starts from bytes; numpy reads the cached file. The first file of a process, or one whose values are kept, needs fresh memory: the system then takes a page fault for every 4 kB of values, which is slow on a virtual machine, and which numpy avoids by asking for huge pages. Otherwise about a quarter of the time finds the cells, half converts them, and the rest copies. Numbers of more than 16 characters, or with a sign or an exponent, are converted without SIMD.',
  );
}
