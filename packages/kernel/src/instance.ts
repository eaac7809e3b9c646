const PAGE_BYTES = 65_536;

export interface ModuleExports {
  memory: WebAssembly.Memory;
  /** The first byte past the module's static data. */
  heapBase(): number;
}

export interface Instance<Exports> {
  exports: Exports;
  /** Start of the memory that the caller may lay out as it likes; a multiple of 64. */
  base: number;
  /** Makes `bytes` available from `base`. Growing detaches earlier views, so take them from the returned buffer. */
  reserve(bytes: number): ArrayBuffer;
}

/** Compiles an inlined module on first use. The modules have no allocator, so memory grows only with the largest call. */
export function lazyInstance<Exports extends ModuleExports>(hex: string): () => Instance<Exports> {
  let instance: Instance<Exports> | undefined;
  return () => (instance ??= instantiate<Exports>(hex));
}

function instantiate<Exports extends ModuleExports>(hex: string): Instance<Exports> {
  const binary = new Uint8Array(hex.length / 2);
  for (let i = 0; i < binary.length; i++) {
    const high = hex.charCodeAt(2 * i);
    const low = hex.charCodeAt(2 * i + 1);
    // The codes of a to f have bit 6 set, and end in 1 to 6.
    binary[i] = 16 * ((high & 15) + 9 * (high >> 6)) + (low & 15) + 9 * (low >> 6);
  }
  const exports = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Exports;
  const base = Math.ceil(exports.heapBase() / 64) * 64;
  let buffer = exports.memory.buffer;
  let size = buffer.byteLength;
  return {
    exports,
    base,
    reserve(bytes) {
      const lacking = base + bytes - size;
      if (lacking > 0) {
        exports.memory.grow(Math.ceil(lacking / PAGE_BYTES));
        buffer = exports.memory.buffer;
        size = buffer.byteLength;
      }
      return buffer;
    },
  };
}
