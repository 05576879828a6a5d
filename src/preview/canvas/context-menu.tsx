import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Point } from '../../diagram/geometry';
import { moveFocusWithArrows } from '../controls/arrow-keys';
import { Message } from '../controls/prose';
import { useCommand, useQuery } from '../use-query';
import { soleArrow, soleState } from './board';
import { ALL_COMMANDS, type Command } from './commands';
import { keptInside } from './float-placing';
import { showKey } from './help';
import type { Situation } from './tool';
import { useFloating } from './use-floating';

interface ContextMenuProps {
  readonly situation: Situation;
  readonly declaration: string;
  readonly at: Point;
  readonly onCommand: (command: Command) => void;
  readonly onClose: () => void;
}

/** The commands that apply to the selection, then its mistakes with their quick fixes. */
export function ContextMenu({ situation, declaration, at, onCommand, onClose }: ContextMenuProps): JSX.Element {
  const { board, selection } = situation;
  const box = useFloating<HTMLDivElement>((size, view) => keptInside(at, size, view));
  const askOnce = useCommand();
  const part = {
    declaration,
    version: board.drawable.version,
    state: soleState(selection),
    arrow: soleArrow(selection),
  };
  const { value: mistakes = [] } = useQuery('mistakes', part, part);
  useLayoutEffect(() => box.current!.querySelector('button')!.focus(), []);
  const commands = ALL_COMMANDS.filter((command) => command.appliesTo(situation) && command.menu?.(situation));

  function fix(title: string): void {
    onClose();
    void askOnce('applyFix', { ...part, title });
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape') onClose();
    else moveFocusWithArrows(event, '[role=menuitem]');
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!box.current?.contains(relatedTarget as Node)) onClose();
  }

  return (
    <div
      class="context-menu"
      role="menu"
      aria-label="Canvas"
      tabIndex={-1}
      ref={box}
      onKeyDown={onKeyDown}
      onFocusOut={onFocusOut}
    >
      <div role="group">
        {commands.map((command) => (
          <button key={command.title} role="menuitem" tabIndex={-1} onClick={() => onCommand(command)}>
            {command.menu!(situation)}
            <span class="dim" aria-hidden="true">
              {showKey(command.keys[0])}
            </span>
          </button>
        ))}
      </div>
      {mistakes.map(({ message, fixes }) => (
        <div key={message} role="group" aria-label={message}>
          <p class="menu-note" aria-hidden="true">
            <Message text={message} />
          </p>
          {fixes.map((title) => (
            <button key={title} role="menuitem" tabIndex={-1} onClick={() => fix(title)}>
              {title}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
