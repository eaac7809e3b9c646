/** Remembers the answers for the last `capacity` different arguments. */
export function memoized<Key, Value>(compute: (key: Key) => Value, capacity: number): (key: Key) => Value {
  const known = new Map<Key, Value>();
  let lastKey: Key | undefined;
  let last: Value | undefined;
  return (key) => {
    if (key === lastKey && last !== undefined) return last;
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.delete(known.keys().next().value as Key);
      known.set(key, (value = compute(key)));
    }
    lastKey = key;
    return (last = value);
  };
}
