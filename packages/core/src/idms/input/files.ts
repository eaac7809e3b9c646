import { RatioUncertaintyError } from '../../common/errors.ts';
import { digest, type InputDigest, type InputFile } from '../../common/provenance.ts';

/** The files that an input may name: a list, in which they are found by name, or a function that fetches one. */
export type NamedFiles =
  readonly InputFile[] | ((name: string) => InputFile | undefined | Promise<InputFile | undefined>);

/** Opens each named file once, and only through what the caller supplied. */
export class FileSource {
  readonly digests: InputDigest[] = [];
  readonly #opened = new Map<string, InputFile>();
  readonly #files: NamedFiles | undefined;

  constructor(files: NamedFiles | undefined) {
    this.#files = files;
  }

  async open(name: string): Promise<InputFile> {
    const earlier = this.#opened.get(name);
    if (earlier) return earlier;
    const found =
      typeof this.#files === 'function' ? await this.#files(name) : findByName(this.#files ?? [], name);
    if (!found) {
      throw new RatioUncertaintyError(
        'FILE_NOT_SUPPLIED',
        `The input names the file "${name}", which was not supplied with it. Supply the file, or give its numbers in the input.`,
      );
    }
    const file = { name, bytes: found.bytes };
    this.#opened.set(name, file);
    this.digests.push(digest(file));
    return file;
  }
}

/** A browser gives dropped files without their folders, so a file with a bare name also answers to a path. */
function findByName(files: readonly InputFile[], name: string): InputFile | undefined {
  const bareName = name.replace(/^.*[\\/]/, '');
  return files.find((file) => file.name === name) ?? files.find((file) => file.name === bareName);
}
