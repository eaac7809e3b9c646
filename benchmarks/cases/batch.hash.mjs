// Merely reads and hashes every file of a folder tree.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
for (const name of readdirSync(folder, { recursive: true })) {
  if (name.endsWith('.csv')) hash('sha256', readFileSync(join(folder, name)));
}
