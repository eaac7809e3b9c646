import { join } from 'node:path';

/** The built form of `src/workers/NAME.ts`, which lies beside the running command's bundle. */
export const workerFile = (name: string): string => join(__dirname, `${name}.worker.cjs`);
