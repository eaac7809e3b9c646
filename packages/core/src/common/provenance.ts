import { sha256 as portableSha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

export const VERSION = '0.2.0';

/** A file's content, with a name that serves only as its label. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface InputDigest {
  file: string;
  sha256: string;
}

/** What is needed to get the same result again. */
export interface Provenance<Options> {
  version: string;
  /** With every default filled in. */
  options: Options;
  /** `null` when nothing was drawn at random. */
  seed: number | null;
  inputs: InputDigest[];
}

/** The fields that every result starts with. */
export interface Result<Options> {
  schemaVersion: 1;
  provenance: Provenance<Options>;
}

export function resultHeader<Options>(
  options: Options,
  inputs: InputDigest[],
  seed: number | null = null,
): Result<Options> {
  return { schemaVersion: 1, provenance: { version: VERSION, options, seed, inputs } };
}

interface NodeGlobals {
  process?: { getBuiltinModule?(name: 'node:crypto'): { hash(algorithm: string, data: Uint8Array): string } };
}

export function digest({ name, bytes }: InputFile): InputDigest {
  // Node's hash is many times faster. The browser's own is withheld from pages served over plain HTTP.
  const node = (globalThis as NodeGlobals).process?.getBuiltinModule?.('node:crypto');
  return { file: name, sha256: node ? node.hash('sha256', bytes) : bytesToHex(portableSha256(bytes)) };
}

export const isInputFile = (input: unknown): input is InputFile =>
  ArrayBuffer.isView((Object(input) as Partial<InputFile>).bytes);

/** Of a file, or of an object that was given in place of one. */
export const digestOfInput = (input: unknown): InputDigest =>
  digest(
    isInputFile(input) ? input : { name: 'input', bytes: new TextEncoder().encode(JSON.stringify(input)) },
  );
