export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The JSON value that the pieces spell when they are put end to end. */
export const parseJson = (pieces: Uint8Array[]): unknown => JSON.parse(Buffer.concat(pieces).toString());
