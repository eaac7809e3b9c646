const MOST_ENTRIES = 4096;
const LONGEST_KEY = 8192;

/** Remembers the answers of a pure function of text: the files of a batch repeat the same labels and headers. */
export function remember<Answer>(compute: (key: string) => Answer): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined) return known;
    const answer = compute(key);
    if (answers.size === MOST_ENTRIES) answers.clear();
    if (key.length <= LONGEST_KEY) answers.set(key, answer);
    return answer;
  };
}
