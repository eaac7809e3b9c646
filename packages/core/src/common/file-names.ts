/** The last part of a Windows or a Unix path. */
export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** The same without its extension. */
export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.[a-z]\w{0,3}$/i, '');
