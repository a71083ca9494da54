interface PrintListeners {
  /**
   * The picture must be up to date when this returns: between a script's `print()` and the printout,
   * the browser runs no frame, timer or microtask. It can be called twice for one printout.
   */
  onPrint: () => void;
  onAfterPrint: () => void;
}

/** Watches for a window being printed. Returns a function to stop. */
export function watchPrinting(view: Window, { onPrint, onAfterPrint }: PrintListeners): () => void {
  // Chromium reports this after every `beforeprint` listener has run, with the print styles applied.
  // The standard promises only `beforeprint`.
  const media = (view as Partial<Window>).matchMedia?.('print');
  const onMedia = ({ matches }: MediaQueryListEvent): void =>
    matches ? onPrint() : onAfterPrint();
  media?.addEventListener('change', onMedia);
  view.addEventListener('beforeprint', onPrint);
  view.addEventListener('afterprint', onAfterPrint);
  return () => {
    media?.removeEventListener('change', onMedia);
    view.removeEventListener('beforeprint', onPrint);
    view.removeEventListener('afterprint', onAfterPrint);
  };
}
