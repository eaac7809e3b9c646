import wasm from '../generated/print.ts';
import { lazyInstance, type ModuleExports } from './instance.ts';

interface PrintExports extends ModuleExports {
  printNumber(at: number, value: number): number;
  printAgain(at: number, from: number, length: number): number;
}

const kernel = /* @__PURE__ */ lazyInstance<PrintExports>(wasm);
/** The longest number, and what the kernel may spoil after it. */
const SLACK_BYTES = 64;

/** UTF-8 text in the kernel's memory. There is room for one: a new printer overwrites the text of the last. */
export class Printer {
  readonly #exports = kernel().exports;
  readonly #start = kernel().base;
  #bytes = new Uint8Array(kernel().reserve(2 * SLACK_BYTES));
  /** There is room for any number up to here. */
  #last = this.#bytes.length - SLACK_BYTES;
  /** Where the next character goes. */
  at = this.#start;

  #enlarge(length: number): void {
    this.#bytes = new Uint8Array(kernel().reserve(2 * (this.at + length + SLACK_BYTES)));
    this.#last = this.#bytes.length - SLACK_BYTES;
  }

  /** As `String` writes it. */
  number(value: number): void {
    const size = Math.abs(value);
    if (this.at > this.#last) this.#enlarge(0);
    if (size >= 1e-6 && size < 1e15) this.at = this.#exports.printNumber(this.at, value);
    else this.text(String(value));
  }

  ascii(code: number): void {
    if (this.at >= this.#last) this.#enlarge(1);
    this.#bytes[this.at++] = code;
  }

  text(text: string): void {
    if (this.at + 3 * text.length > this.#last) this.#enlarge(3 * text.length);
    let done = 0;
    for (let code; done < text.length && (code = text.charCodeAt(done)) < 0x80; done++)
      this.#bytes[this.at++] = code;
    if (done < text.length)
      this.at += new TextEncoder().encodeInto(text.slice(done), this.#bytes.subarray(this.at)).written;
  }

  /** What was printed between two earlier values of `at`. */
  again(from: number, to: number): void {
    if (this.at + to - from > this.#last) this.#enlarge(to - from);
    this.at = this.#exports.printAgain(this.at, from, to - from);
  }

  /** A view that the next printer overwrites. */
  get printed(): Uint8Array {
    return this.#bytes.subarray(this.#start, this.at);
  }
}
