// Runs one bundled case, and leaves its findings in the scratch folder.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toolsFor } from './tools.mjs';

const [bundle, root, scratch] = process.argv.slice(2);
const findings = { comparisons: [], scales: [], notes: [] };
const { default: measure } = await import(pathToFileURL(bundle).href);
await measure(toolsFor({ root, scratch, findings }));
writeFileSync(join(scratch, 'findings.json'), JSON.stringify(findings));
