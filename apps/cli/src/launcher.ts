import { join } from 'node:path';

/** The build fills in the names of the commands, each of which has a bundle of its own. */
declare const COMMANDS: string[];

const args = process.argv.slice(2);
const bundle = join(__dirname, `${COMMANDS.includes(args[0]) ? args[0] : 'all'}.cjs`);
void (module.require(bundle) as { run(args: string[]): Promise<void> }).run(args);
