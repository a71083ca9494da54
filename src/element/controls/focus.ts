// A barcode scanner types its digits and then Enter, which presses whatever button has the focus.
// So the focus moves to the status, where Enter and Space do nothing, whenever a button is pressed,
// is typed on, or goes away. From there Shift+Tab reaches the last button. The status comes after
// the buttons because some scanners send Tab too.

/** Moves the focus to the status inside `parent`, if it has one. */
export function focusStatus(parent: ParentNode | null): void {
  const status = parent?.querySelector<HTMLElement>('[part=status]');
  if (!status) return;
  // It is a tab stop only while it has the focus. With a tabindex of -1, Chromium's Tab would go
  // back to the first button of the shadow root.
  status.tabIndex = 0;
  status.onblur = () => {
    // The browser's chooser blurs the whole window, and the focus comes back here afterwards.
    if ((status.getRootNode() as ShadowRoot).activeElement !== status) status.tabIndex = -1;
  };
  status.focus({ preventScroll: true });
}

/** The first character of a barcode takes the focus off a button, before the Enter arrives. */
export function leaveButtonOnTyping({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent): void {
  if (/^\S$/u.test(key) && !ctrlKey && !metaKey) focusStatus(currentTarget as Element);
}
