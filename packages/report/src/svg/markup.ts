export type Attributes = Record<string, string | number | null | undefined>;

/** An HTML or SVG element as plain data. Its strings are always text: they are never read as markup. */
export interface Markup {
  tag: string;
  attributes: Attributes;
  children: (Markup | string)[];
}

/** Lists are flattened, and `null`, `undefined` and `false` are left out. */
export type Content = Markup | string | null | undefined | false | readonly Content[];

export function element(tag: string, attributes: Attributes = {}, ...content: Content[]): Markup {
  const children: Markup['children'] = [];
  const add = (item: Content): void => {
    if (item === null || item === undefined || item === false) return;
    if (typeof item === 'string' || 'tag' in item) children.push(item);
    else item.forEach(add);
  };
  add(content);
  return { tag, attributes, children };
}

/** The attributes that are set, as text. Numbers are pixels, for which two decimals are plenty. */
export function attributeEntries({ attributes }: Markup): [name: string, value: string][] {
  return Object.entries(attributes).flatMap(([name, value]): [string, string][] => {
    if (value === null || value === undefined) return [];
    return [[name, typeof value === 'number' ? String(Math.round(value * 100) / 100) : value]];
  });
}

const ENTITIES: Record<string, string | undefined> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
// XML has no way to write most control characters, or half a surrogate pair.
const UNSAFE = /[&<>"\uFFFE\uFFFF\p{Cs}]|[^\P{Cc}\t\n\r]/gu;
const VOID_TAGS = new Set(['br', 'hr', 'meta', 'circle', 'line', 'path', 'rect']);

const escapeText = (text: string): string => text.replace(UNSAFE, (found) => ENTITIES[found] ?? '\uFFFD');

/** Text that is valid both as HTML and as XML. */
export function serialize(node: Markup | string): string {
  if (typeof node === 'string') return escapeText(node);
  const attributes = attributeEntries(node).map(([name, value]) => ` ${name}="${escapeText(value)}"`);
  const start = `<${node.tag}${attributes.join('')}`;
  if (node.children.length === 0 && VOID_TAGS.has(node.tag)) return `${start}/>`;
  return `${start}>${node.children.map(serialize).join('')}</${node.tag}>`;
}
