/** Those that `passagesOf` reads. */
const ATTRIBUTES = ['data-align', 'data-effect', 'value', 'min', 'max'];

/** Calls `onChange` when what is between the element's tags changes. Returns a function to stop. */
export function watchMarkup(host: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(host, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ATTRIBUTES,
  });
  return () => observer.disconnect();
}
