// Tells the ways of opening a context menu apart.

type Click = Pick<PointerEvent, 'button' | 'ctrlKey'> & Partial<Pick<PointerEvent, 'pointerType'>>;

/** On a Mac, Ctrl with the left button stands for the right button. */
export function isMenuClick({ button, ctrlKey }: Click, isMac: boolean): boolean {
  return button === 2 || (isMac && button === 0 && ctrlKey);
}

/** Whether a `contextmenu` event comes from the menu key or Shift+F10, and so says nothing of the pointer. */
export function isMenuKey(event: Click, isMac: boolean): boolean {
  return !isMenuClick(event, isMac) && event.pointerType !== 'touch' && event.pointerType !== 'pen';
}
