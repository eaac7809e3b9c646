import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Claims a data folder, and returns the function that lets it go. The lock is the operating system's, so it ends
 * with the process however that ends, and owes nothing to process ids.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  // Pinned: version 1.6 crashes Node 20 as it loads.
  const { tryLock } = await import('fs-native-extensions');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const descriptor = openSync(join(folder, 'lock'), 'a');
  try {
    if (tryLock(descriptor)) return () => closeSync(descriptor);
  } catch (thrown) {
    // Windows reports a lock that is held in this way.
    if ((thrown as NodeJS.ErrnoException).code !== 'EBUSY') throw thrown;
  }
  closeSync(descriptor);
  throw new Error(
    `The data folder ${folder} is in use by another process. ` +
      'Give each process its own --data, or let them share a PostgreSQL server with --database.',
  );
}
