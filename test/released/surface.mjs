// What a program may rely on, read from a built checkout. `node test/released/write-record.mjs` saves it for a release.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ZIRCON = 'test-data/examples/zircon.csv -r Pb206/U238 -r Pb207/Pb206';
const DATING = 'session test-data/sessions/zircon -s 91500';
const GLASS = 'session test-data/sessions/glass -s NIST610 --internal-standard Ca43 --internal-content 6wt%';

/** Between them, these give every CSV column and JSON field. */
export const RUNS = [
  `analyze ${ZIRCON}`,
  'inspect test-data/examples/zircon.csv',
  DATING,
  GLASS,
  'simulate test-data/scenarios/zircon.yaml -n 20',
  `simulate ${ZIRCON} -n 20`,
  'plan test-data/scenarios/zircon.yaml -n 20 --precision 2%',
  'idms test-data/idms/blends.csv --monte-carlo 1000',
  'idms test-data/released/idms-curve.json',
  'idms test-data/idms/blends.csv --plan',
  'irms test-data/irms/carbonates.csv --monte-carlo 1000 --compare --target 0.1',
];

const sorted = (names) => [...new Set(names)].sort();
const firstLine = (text) => text.slice(0, text.indexOf('\n'));

function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null || typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, own]) => [
    `${path}.${key}`,
    ...fieldsOf(own, `${path}.${key}`),
  ]);
}

export const runSurface = (cli, run) => ({
  columns: firstLine(cli(`${run} -f csv`)),
  fields: sorted(fieldsOf(JSON.parse(cli(`${run} -f json`)))),
});

export function tableColumns(cli, folder) {
  cli(`${DATING} --tables`, folder);
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, firstLine(readFileSync(join(folder, name), 'utf8'))]),
  );
}

export function flagsOf(cli, command) {
  const entries = cli(`${command} --help`)
    .split(/\n(?= {2}-)/)
    .slice(1);
  return entries.flatMap((entry) => {
    const flags = /^ {2}(?:(-\w), )?(--[\w-]+)( [<[])?/.exec(entry);
    const choices =
      /choices:([^)]*?)(?:default|preset|\))/.exec(entry)?.[1].match(/(?<=")[\w-]+(?=")/g) ?? [];
    const [, short, long, value = ''] = flags;
    return [
      long + value.replace('<', 'VALUE').replace('[', '[VALUE]'),
      ...(short ? [`${short} ${long}`] : []),
      ...choices.map((choice) => `${long}=${choice}`),
    ];
  });
}

/** The library's values and types, and the element's attributes, properties, events and styling hooks. */
export function publicNames(root) {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const exported = [
    ...read('packages/core/dist/types/index.d.ts').matchAll(/^export (?:type )?\{(.*)\};$/gm),
  ];
  const [element] = JSON.parse(read('apps/widget/dist/custom-elements.json')).modules[0].declarations;
  return {
    library: sorted(
      exported.flatMap(([, names]) => names.split(',').map((name) => name.trim().split(' ').at(-1))),
    ),
    element: ['attributes', 'members', 'events', 'cssParts', 'cssProperties'].flatMap((kind) =>
      element[kind].map(({ name }) => `${kind} ${name}`),
    ),
  };
}

/** Each route of an OpenAPI description, and each of its parameters and parts. */
export const routesOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [], requestBody }]) => {
      const parts = Object.keys(requestBody?.content['multipart/form-data']?.schema.properties ?? {});
      const names = [...parameters.map(({ name }) => name), ...parts.map((part) => `part:${part}`)];
      return [`${method} ${path}`, ...names.map((name) => `${method} ${path} ${name}`)];
    }),
  );
