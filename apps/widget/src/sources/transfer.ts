import { fileSource, textSource, type FileSource } from './source.ts';

const naturally = (a: FileSystemEntry, b: FileSystemEntry) =>
  a.name.localeCompare(b.name, 'en', { numeric: true });

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const found: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found.filter(({ name }) => !name.startsWith('.')).sort(naturally);
    found.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<FileSource[]> {
  if (entry.isDirectory) {
    const entries = await entriesOf(entry as FileSystemDirectoryEntry);
    return (await Promise.all(entries.map(filesUnder))).flat();
  }
  const blob = await new Promise<File>((resolve, reject) =>
    (entry as FileSystemFileEntry).file(resolve, reject),
  );
  return [{ name: entry.fullPath.slice(1), blob }];
}

export const pastedText = (text: string): FileSource => textSource('pasted.txt', text);

/** The files, folders or text of a drop or a paste. Call it during the event: the browser empties `transfer` after. */
export async function transferredSources(transfer: DataTransfer): Promise<FileSource[]> {
  const text = transfer.getData('text/plain');
  // Cells copied from a spreadsheet come with a picture of themselves.
  const items = [...transfer.items].filter(
    ({ kind, type }) => kind === 'file' && !(text && type.startsWith('image/')),
  );
  if (items.length === 0) return [pastedText(text)];
  const found = items.map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [fileSource(file)] : [];
  });
  return (await Promise.all(found)).flat();
}
