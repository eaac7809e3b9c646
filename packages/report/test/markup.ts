export const textOf = (node) => (typeof node === 'string' ? node : node.children.map(textOf).join(' '));

/** The elements with this tag, at any depth. */
export function find(node, tag) {
  if (typeof node === 'string') return [];
  return [...(node.tag === tag ? [node] : []), ...node.children.flatMap((child) => find(child, tag))];
}
