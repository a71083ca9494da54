/** Milliseconds for which styles must rest before a scale is measured, so that none is mid-motion. */
const REST_TIME = 100;

/** The CSS `zoom` of an element and its ancestors, or 1 in a browser that does not tell. */
export function zoomOf(element: Element): number {
  return (element as Partial<Element>).currentCSSZoom ?? 1;
}

/**
 * How much transforms enlarge an element of this size. It is at least 1: an element that is small
 * may be growing into view, by an animation whose end nothing reports.
 */
export function enlargementOf(element: Element, size: DOMRectReadOnly): number {
  const shown = element.getBoundingClientRect();
  // By area, so that a quarter turn does not count.
  const scale = Math.sqrt((shown.width * shown.height) / (size.width * size.height));
  const enlargement = scale / zoomOf(element);
  return enlargement > 1.01 && Number.isFinite(enlargement) ? enlargement : 1;
}

/**
 * No event reports a new transform. So this calls `listener` after the usual causes of one: a resized
 * window, and a change of an ancestor's style or class, or the end of its transition or animation.
 */
export function watchTransforms(
  element: Element,
  view: Window & typeof globalThis,
  listener: () => void,
  signal: AbortSignal,
): void {
  let timer: number | undefined;
  const afterRest = (): void => {
    view.clearTimeout(timer);
    timer = view.setTimeout(listener, REST_TIME);
  };
  const onEnd = ({ target, currentTarget }: Event): void => {
    if (target === currentTarget) afterRest();
  };

  const styles = new view.MutationObserver(afterRest);
  for (let each = parentOf(element); each; each = parentOf(each)) {
    styles.observe(each, { attributeFilter: ['style', 'class'] });
    each.addEventListener('transitionend', onEnd, { signal });
    each.addEventListener('animationend', onEnd, { signal });
  }
  view.addEventListener('resize', afterRest, { signal });
  signal.addEventListener('abort', () => {
    styles.disconnect();
    view.clearTimeout(timer);
  });
}

/** The element that this one is drawn in, through slots and shadow roots. */
function parentOf({ assignedSlot, parentElement, parentNode }: Element): Element | undefined {
  return assignedSlot ?? parentElement ?? (parentNode as Partial<ShadowRoot> | null)?.host;
}
