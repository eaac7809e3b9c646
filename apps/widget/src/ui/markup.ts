import { type Blocks, listOfBlocks } from '@ratio-uncertainty/report/document';
import { toHtml } from '@ratio-uncertainty/report/html';
import { attributeEntries, type Markup } from '@ratio-uncertainty/report/svg';
import { Directive, directive } from 'lit/directive.js';

const SVG = 'http://www.w3.org/2000/svg';

/** Brings `existing` into line with `wanted`, or makes a new node. Reusing nodes keeps focus and scroll positions. */
function patch(existing: Node | undefined, wanted: Markup | string, inSvg: boolean): Node {
  if (typeof wanted === 'string') {
    if (!(existing instanceof Text)) return document.createTextNode(wanted);
    if (existing.data !== wanted) existing.data = wanted;
    return existing;
  }
  const isSvg = inSvg || wanted.tag === 'svg';
  const create = () =>
    isSvg ? document.createElementNS(SVG, wanted.tag) : document.createElement(wanted.tag);
  const node = existing instanceof Element && existing.localName === wanted.tag ? existing : create();
  const attributes = new Map(attributeEntries(wanted));
  for (const name of node.getAttributeNames()) if (!attributes.has(name)) node.removeAttribute(name);
  for (const [name, value] of attributes)
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  const children = [...node.childNodes];
  wanted.children.forEach((child, i) => {
    const old = children.at(i);
    const fresh = patch(old, child, isSvg);
    if (!old) node.append(fresh);
    else if (fresh !== old) old.replaceWith(fresh);
  });
  for (const extra of children.slice(wanted.children.length)) extra.remove();
  return node;
}

class MarkupDirective extends Directive {
  #node?: Node;
  #shown?: Markup;

  render(content: Markup | null): Node | null {
    if (content === null) return null;
    if (!this.#node || content !== this.#shown) this.#node = patch(this.#node, content, false);
    this.#shown = content;
    return this.#node;
  }
}

/** Puts a figure of the report package into a template, without ever parsing text as HTML. */
export const markup = directive(MarkupDirective);

export const blocks = (content: Blocks): unknown =>
  listOfBlocks(content).length > 0 ? markup(toHtml(content)) : null;
