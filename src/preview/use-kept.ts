import { keptValue, withKept } from './kept-work';
import { useSession } from './session';

/**
 * Like `useState`, but the value outlives its view and a reload, so it must be plain JSON.
 * `about` says what it is and what it belongs to within the file, as in `['family', subject.target]`.
 */
export function useKept<T>(about: readonly unknown[], initial: T): [T, (value: T) => void] {
  const { session, update } = useSession();
  const { uri } = session;
  const key = JSON.stringify(about);
  const value = keptValue(session.kept, uri, key) as T | undefined;
  return [value ?? initial, (changed) => update(({ kept }) => ({ kept: withKept(kept, uri, key, changed) }))];
}
