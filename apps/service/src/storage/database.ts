export interface Queryable {
  /** Without `values` the text may hold several statements. */
  query<Row = never>(text: string, values?: unknown[]): Promise<Row[]>;
}

/** What the service needs of PostgreSQL, embedded or shared. */
export interface Database extends Queryable {
  /** No other process uses it, so any task that is active at start-up was interrupted. */
  exclusive: boolean;
  transaction<Result>(work: (transaction: Queryable) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** The database cannot be reached just now. The same request may succeed later. */
export class DatabaseUnavailable extends Error {}

export async function inTransaction<Result>(
  connection: Queryable,
  work: (transaction: Queryable) => Promise<Result>,
): Promise<Result> {
  await connection.query('begin');
  try {
    const result = await work(connection);
    await connection.query('commit');
    return result;
  } catch (thrown) {
    // A connection that was lost has rolled back already.
    await connection.query('rollback').catch(() => undefined);
    throw thrown;
  }
}

/** `($1, $2), ($3, $4)` for two rows of two values. */
export function placeholders(rows: readonly (readonly unknown[])[]): string {
  let count = 0;
  return rows.map((row) => `(${row.map(() => `$${++count}`).join(', ')})`).join(', ');
}
