export type Shell = 'posix' | 'powershell';

export const visitorsShell = (): Shell => (navigator.userAgent.includes('Windows') ? 'powershell' : 'posix');

const PLAIN = /^[\w./:=+-]+$/;
/** What keeps a meaning between double quotes in sh, PowerShell or cmd. */
const ACTIVE = /["$`\\!%“”„\p{Cc}]/u;
const CONTROL = /\p{Cc}/gu;

const codeOf = (character: string) => character.charCodeAt(0);

/** One argument, which the shell passes on as it is. Control characters are spelled out, to be safe in a terminal. */
export function quote(text: string, shell: Shell): string {
  if (PLAIN.test(text)) return text;
  if (!ACTIVE.test(text)) return `"${text}"`;
  if (shell === 'powershell') {
    return `"${text.replace(/["$`“”„]/g, '`$&').replace(CONTROL, (control) => `$([char]${codeOf(control)})`)}"`;
  }
  const spelled = (control: string) => `'$'\\u${codeOf(control).toString(16).padStart(4, '0')}''`;
  return `'${text.replaceAll("'", String.raw`'\''`).replace(CONTROL, spelled)}'`;
}

/** A file's name as an argument that cannot be taken for a flag. */
export const pathArgument = (name: string): string => (name.startsWith('-') ? `./${name}` : name);

export function commandLine(words: readonly string[], shell: Shell): string {
  return ['ratio-uncertainty', ...words.map((word) => quote(word, shell))].join(' ');
}
