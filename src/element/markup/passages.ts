// Walks the nodes between an element's tags.

import { finite, oneOf } from '../../screen/arguments.js';
import { ALIGNMENTS, type Alignment } from '../../text/content.js';
import { toNumber } from '../converters.js';
import { append, BAR, hasText, type Run, type Style } from './runs.js';

/** Elements whose text is not for reading. */
const SKIPPED = ['script', 'style'];
/** Elements that stand on rows of their own. */
export const BLOCKS = ['div', 'p', 'ul', 'ol', 'li', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const BARS = ['progress', 'meter'];
const EFFECTS = ['scroll', 'blink', 'type', 'big'] as const;

/** The nearest block element around a text. Both are missing for text straight between the tags. */
interface Block {
  readonly tag?: string;
  readonly align?: Alignment | undefined;
}

/** What stands between two breaks. It still has the line breaks and indentation of the source. */
export interface Passage extends Block {
  readonly runs: readonly Run[];
}

/**
 * The element's content, split at each `<br>` and around each block element.
 *
 * @throws VfdError `invalid-argument`, for an attribute with a wrong value.
 */
export function passagesOf(host: Element): Passage[] {
  const passages: Passage[] = [];
  let runs: Run[] = [];

  function end(block: Block, evenIfBlank = false): void {
    if (evenIfBlank || hasText(runs)) passages.push({ ...block, runs });
    runs = [];
  }

  function visitChildren(parent: Node, block: Block, style: Style): void {
    for (const node of Array.from(parent.childNodes)) {
      if (node.nodeType === node.TEXT_NODE) append(runs, { ...style, text: (node as Text).data });
      if (node.nodeType === node.ELEMENT_NODE) visit(node as Element, block, style);
    }
  }

  function visit(element: Element, block: Block, outer: Style): void {
    const tag = element.localName;
    if (SKIPPED.includes(tag)) return;
    const align = choiceIn(element, 'data-align', ALIGNMENTS);
    if (BLOCKS.includes(tag)) {
      const inner = { tag, align: align ?? block.align };
      end(block);
      visitChildren(element, inner, withEffect(element, outer));
      end(inner);
      return;
    }
    const style = withEffect(element, align ? asPart(align, outer) : outer);
    if (tag === 'br') end(block, true);
    else if (BARS.includes(tag)) append(runs, { ...style, text: BAR, fill: fillOf(element) });
    else visitChildren(element, block, style);
  }

  visitChildren(host, {}, {});
  end({});
  return passages;
}

/** A part beside a scrolling title or big digits is ordinary text, unless it has its own effect. */
function asPart(part: Alignment, { effect, blinks }: Style): Style {
  return { part, blinks, effect: effect === 'type' ? effect : undefined };
}

function withEffect(element: Element, style: Style): Style {
  const effect = choiceIn(element, 'data-effect', EFFECTS);
  if (!effect) return style;
  return effect === 'blink' ? { ...style, blinks: true } : { ...style, effect };
}

/** An empty value counts as none, as a template writes it for "not now". */
function choiceIn<T>(element: Element, name: string, choices: readonly T[]): T | undefined {
  const value = element.getAttribute(name);
  return value ? oneOf(name, value, choices) : undefined;
}

/** Reads the attributes and not the properties, which would turn a wrong value into 0 in silence. */
function fillOf(bar: Element): number {
  const read = (name: string, usual: number): number =>
    finite(`The ${name} of <${bar.localName}>`, toNumber(bar.getAttribute(name) || usual));
  const min = bar.localName === 'meter' ? read('min', 0) : 0;
  const [value, max] = [read('value', 0), read('max', 1)];
  return max > min ? Math.min(1, Math.max(0, (value - min) / (max - min))) : 0;
}
