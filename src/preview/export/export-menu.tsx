import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { moveFocusWithArrows } from '../controls/arrow-keys';
import { IconButton } from '../controls/icons';
import { Message } from '../controls/prose';
import { useSession } from '../session';
import type { TabProps } from '../tabs/tab-props';
import { useExhibits } from './on-show';
import { useOffers, type Offer, type OfferGroup } from './use-offers';

/** Saves one of the automata on show, which it names. */
export function ExportMenu({ subject }: TabProps): JSX.Element {
  const { session } = useSession();
  const [isOpen, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  // The last figure is a result, except in an assertion, which is about its first.
  const prefersFirst = subject.target.name === undefined && session.tab !== 'Steps';

  function close(): void {
    box.current!.querySelector('button')!.focus();
    setOpen(false);
  }

  return (
    <div
      class="menu-anchor"
      ref={box}
      onFocusOut={({ relatedTarget }) => {
        if (!box.current!.contains(relatedTarget as Node)) setOpen(false);
      }}
    >
      <IconButton icon="export" label="Export" expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      {isOpen && <Menu prefersFirst={prefersFirst} onClose={close} />}
    </div>
  );
}

function Menu({ prefersFirst, onClose }: { prefersFirst: boolean; onClose: () => void }): JSX.Element {
  const { notify } = useSession();
  const exhibits = useExhibits();
  const [picked, setPicked] = useState(prefersFirst ? 0 : Infinity);
  const chosen = Math.min(picked, exhibits.length - 1);
  const groups = useOffers(exhibits[chosen]);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => menu.current!.querySelector<HTMLElement>('[role=menuitem]')!.focus(), []);

  function take({ refusal, save }: Offer): void {
    if (refusal) return;
    onClose();
    save().catch((error: Error) => notify(error.message));
  }

  return (
    <div
      role="menu"
      aria-label="Export"
      ref={menu}
      tabIndex={-1}
      onKeyDown={(event) => (event.key === 'Escape' ? onClose() : moveFocusWithArrows(event, '[role^=menuitem]'))}
    >
      {exhibits.length > 1 && (
        <div role="group" aria-label="Which automaton">
          {exhibits.map(({ title }, index) => (
            <button
              key={index}
              role="menuitemradio"
              aria-checked={index === chosen}
              tabIndex={-1}
              onClick={() => setPicked(index)}
            >
              {title}
            </button>
          ))}
        </div>
      )}
      {groups.map((group, index) => (
        <Offers key={index} group={group} onTake={take} />
      ))}
    </div>
  );
}

function Offers({
  group: { what, offers },
  onTake,
}: {
  group: OfferGroup;
  onTake: (offer: Offer) => void;
}): JSX.Element {
  const refusals = new Set(offers.flatMap(({ refusal }) => refusal ?? []));
  return (
    <div role="group" aria-label={`Save ${what}`}>
      <p class="menu-heading" aria-hidden="true">
        Save <b>{what}</b>
      </p>
      {offers.map((offer) => (
        <button
          key={offer.label}
          role="menuitem"
          tabIndex={-1}
          aria-disabled={offer.refusal !== undefined}
          title={offer.refusal ?? offer.fileName}
          onClick={() => onTake(offer)}
        >
          {offer.label}
        </button>
      ))}
      {[...refusals].map((refusal) => (
        <p key={refusal} class="menu-note" aria-hidden="true">
          <Message text={refusal} />
        </p>
      ))}
    </div>
  );
}
