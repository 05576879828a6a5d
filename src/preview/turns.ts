let last: Promise<unknown> = Promise.resolve();

/** Whatever changes the file waits for all that was asked before it, so that an undo cannot overtake its edit. */
export function inTurn<T>(change: () => Promise<T>): Promise<T> {
  const result = last.then(change);
  last = result.catch(() => undefined);
  return result;
}
