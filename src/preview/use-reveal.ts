import { webviewApi } from './bridge';
import { useSession } from './session';
import { useCommand } from './use-query';

/** Selects a state's or a move's text in the editor. */
export function useReveal({ keepsFocus = false } = {}): (declaration: string, from: string, to?: string) => void {
  const { uri } = useSession().session;
  const command = useCommand();

  async function reveal(declaration: string, from: string, to?: string): Promise<void> {
    const range = await command('locate', { declaration, from, to });
    if (range) webviewApi.postMessage({ type: 'reveal', uri: uri!, range, keepsFocus });
  }

  return (...place) => void reveal(...place);
}
