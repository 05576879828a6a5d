export type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Such as `Mod+Shift+Z`, where `Mod` is Ctrl or ⌘. Any of the four arrow keys is `Arrows`. */
export function nameOfKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyPress): string {
  const isOneCharacter = key.length === 1;
  const hasModifier = ctrlKey || metaKey;
  // Shift is a part of typing `?` or `+`.
  const isShifted = shiftKey && (hasModifier || !isOneCharacter);
  const name = isOneCharacter ? key.toUpperCase() : key.replace(/^Arrow.*/, 'Arrows');
  return [hasModifier && 'Mod', altKey && 'Alt', isShifted && 'Shift', name].filter(Boolean).join('+');
}

export function isCharacter({ key, ctrlKey, metaKey }: KeyPress): boolean {
  return !ctrlKey && !metaKey && key.length === 1;
}

export function isOnMac(): boolean {
  return navigator.userAgent.includes('Mac');
}
