import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFile, corpusPath, describeWithCorpus } from '../../../../../test/support/corpus.ts';
import { expectRelativelyClose } from '../../../../../test/support/numbers.ts';
import { analyze } from '../../../src/index.ts';
import { analyzeOne } from '../support.ts';

/** Windows read from plots of the signals, the reference materials, and the period in which the laser fires. */
const SESSIONS = [
  {
    folder: 'zircon-upb-agilent',
    files: 68,
    standards: /./,
    ratios: ['Pb206/U238', 'Pb207/Pb206'],
    blank: [0, 6],
    signal: [9, 30],
    firstPulse: 6.4,
    firing: [6.4, 30.1],
  },
  {
    folder: 'carbonate-upb-trace-agilent',
    files: 100,
    standards: /NIST/,
    ratios: ['Pb206/U238', 'Pb207/Pb206', 'Sr88/Ca43'],
    blank: [0, 30],
    signal: [35, 70.8],
    firstPulse: 31.2,
    firing: [31.2, 70.8],
  },
  {
    folder: 'foram-trace-icap',
    files: 225,
    standards: /NIST/,
    ratios: ['Sr88/Ca43', 'Al27/Ca43'],
    blank: [0, 27],
    signal: [43, 59],
    firstPulse: 28.5,
    firing: [40, 61],
  },
];

describeWithCorpus('automatic windows on real files', () => {
  test.each(SESSIONS)(
    '$folder has one ablation a file, and the standards agree with windows set by eye',
    async (session) => {
      const names = readdirSync(corpusPath('sessions', session.folder));
      expect(names).toHaveLength(session.files);
      for (const name of names) {
        const file = corpusFile(`sessions/${session.folder}/${name}`);
        const delay = name === '1308H_221.csv' ? 12 : 0;
        const found = await analyzeOne(file, { ratios: session.ratios });
        expect(found.windows.blank.to, name).toBeLessThan(session.firstPulse + delay);
        expect(found.windows.signal.from, name).toBeGreaterThan(session.firing[0] + delay);
        expect(found.windows.signal.to, name).toBeLessThan(session.firing[1] + delay);
        if (!session.standards.test(found.sample)) continue;
        const byEye = await analyzeOne(file, {
          ratios: session.ratios,
          blank: session.blank,
          signal: session.signal.map((t) => t + delay),
        });
        found.ratios.forEach(({ value }, r) => expectRelativelyClose(value, byEye.ratios[r].value, 0.015));
      }
    },
  );

  test.each([
    ['agilent-long/upb_spots.csv', 'upb_spots', 7, 'NIST614 - 1'],
    ['agilent-long/glass_counts.csv', 'glass_counts', 68, 'NIST610'],
    ['element-asc/glass_long.asc', 'glass_long', 22, 'NIST610'],
  ])('%s is split alike with and without its log', async (path, log, count, firstName) => {
    const alone = await analyze(corpusFile(path));
    const logged = await analyze(corpusFile(path), {}, { laserLog: corpusFile(`laser-log/${log}.log.csv`) });
    expect([alone.failures, logged.failures]).toEqual([[], []]);
    expect(alone.analyses).toHaveLength(count);
    expect(logged.analyses.map(({ windows }) => windows)).toEqual(
      alone.analyses.map(({ windows }) => windows),
    );
    expect(logged.analyses[0].sample).toBe(firstName);
  });

  test.each([
    'thermo-fin2/91500_01.FIN2',
    'thermo-exp/triton_sr_cycles.exp',
    'cameca-asc/oxygen_nbs28.asc',
    'agilent-csv/counts_single_particle.csv',
  ])('%s has no blank and is taken whole', async (path) => {
    const { windows, warnings } = await analyzeOne(corpusFile(path));
    expect(windows.blank).toBeNull();
    expect(warnings.map(({ code }) => code)).toContain('STEADY_SIGNAL');
  });
});
