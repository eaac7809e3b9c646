import { tooLarge } from '../http/problem.ts';
import { MEBIBYTE, type LimitName, type Limits } from '../limits.ts';

/** Besides its files, a zip may list their folders and an operating system's hidden companions. */
const ENTRIES_FOR_A_FILE = 5;

/** Counts the files of one request against the limits. `totalLimit` names the limit on their sum. */
export class Allowance {
  private files = 0;
  private bytes = 0;

  constructor(
    private readonly limits: Limits,
    private readonly totalLimit: LimitName,
  ) {}

  checkFileSize(name: string, size: number): void {
    if (size > this.limits.maxFileMb * MEBIBYTE)
      throw tooLarge(`${name} is too large`, this.limits, 'maxFileMb');
  }

  checkEntries(count: number): void {
    if (count > ENTRIES_FOR_A_FILE * this.limits.maxFiles) throw this.tooManyFiles();
  }

  charge(name: string, size: number): void {
    this.checkFileSize(name, size);
    if (++this.files > this.limits.maxFiles) throw this.tooManyFiles();
    if ((this.bytes += size) > this.limits[this.totalLimit] * MEBIBYTE) {
      throw tooLarge('The files are too large once unpacked', this.limits, this.totalLimit);
    }
  }

  private tooManyFiles(): Error {
    return tooLarge('There are too many files', this.limits, 'maxFiles');
  }
}
