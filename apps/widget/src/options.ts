/** Options of the library, not yet checked. */
export type Options = Readonly<Record<string, unknown>>;
