import type { Scenario } from './schema.ts';

/** A scenario as the text of a file, which gives the same scenario when it is read. */
export async function scenarioText(scenario: Scenario, format: 'json' | 'yaml'): Promise<string> {
  if (format === 'json') return `${JSON.stringify(scenario, null, 2)}\n`;
  const { Document, isScalar, visit } = await import('yaml');
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, { Seq: (_, list) => void (list.flow = list.items.every(isScalar)) });
  return document.toString({ lineWidth: 0 });
}
