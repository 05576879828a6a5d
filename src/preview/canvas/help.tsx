// What the canvas says of itself: every command, how to begin, and what the tool is waiting for.

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../controls/icons';
import { isOnMac } from '../key-names';
import { ALL_COMMANDS } from './commands';
import type { Situation } from './tool';

export function showKey(key: string): string {
  return key.replace('Mod+', isOnMac() ? '⌘' : 'Ctrl+');
}

export function Help({ onClose }: { onClose: () => void }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current!.focus(), []);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Escape' || key === '?') onClose();
  }

  return (
    <div class="how-to" role="dialog" aria-label="How to draw" tabIndex={0} ref={box} onKeyDown={onKeyDown}>
      <div class="row spread">
        <b>How to draw</b>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <table>
        <tbody>
          {ALL_COMMANDS.map(({ title, pointer = 'Right-click', keys }) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              <td>{pointer}</td>
              <td>
                <kbd>{showKey(keys[0])}</kbd>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="dim">Esc cancels whatever is under way. Each change is a small edit of the text, and one undo step.</p>
    </div>
  );
}

export function Hint({ situation }: { situation: Situation }): JSX.Element {
  const isEmpty = situation.board.layout.states.length === 0;
  return (
    <p class={isEmpty ? 'hint begin' : 'hint'} aria-live="polite">
      {isEmpty ? <Beginning /> : hintFor(situation)}
    </p>
  );
}

/** While the editor has the focus, N would go into the text, so the styles show that part only when it is true. */
function Beginning(): JSX.Element {
  return (
    <>
      Double-click here to add a state<span class="with-focus">, or press N</span>.
      <br />
      Click the caption above for another alphabet, or for an NFA.
      <br />
      You can also paste a table, or type in the editor.
    </>
  );
}

function hintFor({ board: { layout, drawable }, tool }: Situation): string {
  if (tool.name === 'choosing') {
    const orNew = tool.redirected ? '' : ' N leads to a new state.';
    return `From ${tool.from} to ${tool.to}. Arrow keys choose the target, and Enter takes it.${orNew}`;
  }
  if (tool.name !== 'idle' && tool.name !== 'pressing') return '';
  if (!layout.states.some(({ start }) => start)) return 'Right-click a state to make it the start.';
  if (Object.keys(drawable.clashes).length > 0) return 'A red arrow is not allowed in a DFA. Right-click it for fixes.';
  return layout.edges.length === 0 ? "Drag from a state's rim to add a move, or press M." : '';
}
