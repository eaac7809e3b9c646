type Key = string | number;

/** A place in a JSON document. Setting it hands a changed copy of the whole document to its owner. */
export class Binding {
  readonly value: unknown;
  readonly set: (value: unknown) => void;

  constructor(value: unknown, set: (value: unknown) => void) {
    this.value = value;
    this.set = set;
  }

  /** Setting a field or an item to `undefined` removes it. */
  at(key: Key): Binding {
    const parent = (typeof this.value === 'object' ? this.value : null) as Record<Key, unknown> | null;
    return new Binding(parent?.[key], (value) => {
      const entries = Object.entries({ ...parent, [key]: value }).filter(([, kept]) => kept !== undefined);
      this.set(typeof key === 'number' ? entries.map(([, item]) => item) : Object.fromEntries(entries));
    });
  }

  has(key: Key): boolean {
    return this.at(key).value !== undefined;
  }

  get number(): number | undefined {
    return typeof this.value === 'number' ? this.value : undefined;
  }

  get text(): string {
    return typeof this.value === 'string' ? this.value : String(this.number ?? '');
  }

  get items(): Binding[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.at(index)) : [];
  }

  append(item: unknown): void {
    this.at(this.items.length).set(item);
  }
}
