// A button that edits the file works once, however often it is pressed in one go.

let isEditing = false;

/** Undefined, with no edit, while the edit before is still on its way. */
export async function onceForPress<T>(edit: () => Promise<T>): Promise<T | undefined> {
  if (isEditing) return undefined;
  isEditing = true;
  window.addEventListener('click', ignoreRepeatedClick, true);
  try {
    return await edit();
  } finally {
    isEditing = false;
  }
}

/** By the second click of a double click, another button may have moved under the pointer. */
function ignoreRepeatedClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
  else window.removeEventListener('click', ignoreRepeatedClick, true);
}
