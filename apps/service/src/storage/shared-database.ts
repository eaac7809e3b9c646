import pg from 'pg';
import { DatabaseUnavailable, inTransaction, type Database, type Queryable } from './database.ts';

const CONNECTIONS = 10;
/** SQLSTATE classes: connection exception, insufficient resources, operator intervention. */
const PASSING_FAULT = /^(08|53|57)/;

/** A PostgreSQL server. Connections are made as they are needed, so a restart of the server heals by itself. */
export function openSharedDatabase(url: string): Database {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'ratio-uncertainty-service',
    max: CONNECTIONS,
    connectionTimeoutMillis: 10_000,
    // These two end the wait for a peer that vanished without closing its connection.
    query_timeout: 120_000,
    idle_in_transaction_session_timeout: 30_000,
    keepAlive: true,
  });
  // A broken connection fails its next query, which is where it is reported.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));

  return {
    ...queryable(pool),
    exclusive: false,
    async transaction(work) {
      const client = await pool.connect().catch(rethrow);
      let failed = true;
      try {
        const result = await inTransaction(queryable(client), work);
        failed = false;
        return result;
      } finally {
        client.release(failed);
      }
    },
    close: () => pool.end(),
  };
}

function queryable(connection: pg.Pool | pg.PoolClient): Queryable {
  return {
    async query<Row>(text: string, values?: unknown[]) {
      const results = [await connection.query(text, values).catch(rethrow)].flat();
      return results[results.length - 1].rows as Row[];
    },
  };
}

function rethrow(thrown: unknown): never {
  if (thrown instanceof pg.DatabaseError && !PASSING_FAULT.test(thrown.code ?? '')) throw thrown;
  const { message, code } = thrown as NodeJS.ErrnoException;
  throw new DatabaseUnavailable(message || code);
}
