import { decodeText } from '../formats/decode.ts';
import { RatioUncertaintyError } from './errors.ts';
import type { InputFile } from './provenance.ts';

/** Reads a JSON or YAML document, such as a scenario or a recipe. A syntax error names its line. */
export async function readDocument({ name, bytes }: InputFile): Promise<unknown> {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch {
    // YAML includes JSON, and its parser says where a fault is.
    const { parse } = await import('yaml');
    try {
      return parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' });
    } catch (thrown) {
      const cause = (thrown as Error).message.split('\n')[0].replace(/:$/, '');
      throw new RatioUncertaintyError('INVALID_DOCUMENT', `${name} is neither JSON nor YAML: ${cause}.`);
    }
  }
}
