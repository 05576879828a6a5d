// What the tool draws over the picture: handles, guides, a loose arrow and the selection box.

import type { JSX } from 'preact';
import type { Position } from '../../core/placement';
import type { DiagramState } from '../../diagram/diagram';
import { Graphic } from '../../diagram/graphic';
import type { PlacedState } from '../../diagram/layout';
import { route } from '../../diagram/route';
import type { StateAt } from '../../edits/gestures/gesture';
import {
  edgeOf,
  freshStateName,
  inPixels,
  inUnits,
  placesOfOthers,
  soleArrow,
  soleState,
  stateNamed,
  type Board,
} from './board';
import { spotAt } from './pointer-tool';
import type { Target } from './targets';
import type { LooseArrow, Situation } from './tool';

const HALO_GAP = 5;
const GUIDE_REACH = 4000;

export function Overlay({ situation, hovered }: { situation: Situation; hovered?: Target }): JSX.Element | null {
  const { board, tool } = situation;
  switch (tool.name) {
    case 'idle':
    case 'pressing':
    case 'awaitingRename':
      return <Handles situation={situation} hovered={hovered} />;
    case 'moving':
      return <Guides board={board} moved={tool.to} />;
    case 'aiming':
      return <Loose board={board} arrow={tool} spot={spotAt(board, tool.pointer)} />;
    case 'choosing':
      return <Loose board={board} arrow={tool} />;
    case 'boxing': {
      const { origin, pointer } = tool;
      return <path class="marquee" d={`M${origin.x} ${origin.y}H${pointer.x}V${pointer.y}H${origin.x}Z`} />;
    }
    case 'bending':
    case 'typing':
      return null;
  }
}

/** A finger cannot hover, so what is selected has its handles too. */
function Handles({
  situation: { board, selection },
  hovered,
}: {
  situation: Situation;
  hovered?: Target;
}): JSX.Element {
  const name = hovered?.kind === 'state' ? hovered.name : soleState(selection);
  const arrow = hovered?.kind === 'arrow' ? hovered.arrow : soleArrow(selection);
  const state = name === undefined ? undefined : stateNamed(board, name);
  const head = arrow && edgeOf(board, arrow)?.curve.at(-1);
  const isOnRim = hovered?.kind === 'state' && hovered.zone === 'rim';
  return (
    <>
      {state && <Halo state={state} class={isOnRim ? 'rim armed' : 'rim'} />}
      {head && <circle class="handle" cx={head.x} cy={head.y} r={8} />}
    </>
  );
}

function Halo({ state, class: className }: { state: PlacedState; class: string }): JSX.Element {
  return <ellipse class={className} cx={state.x} cy={state.y} rx={state.rx + HALO_GAP} ry={state.ry + HALO_GAP} />;
}

function Guides({ board, moved }: { board: Board; moved: readonly StateAt[] }): JSX.Element {
  const [held] = moved;
  const resting = placesOfOthers(board, moved);
  const { x, y } = inPixels(board, held);
  return (
    <>
      {resting.some((state) => state.x === held.x) && (
        <path class="guide" d={`M${x} ${y - GUIDE_REACH}V${y + GUIDE_REACH}`} />
      )}
      {resting.some((state) => state.y === held.y) && (
        <path class="guide" d={`M${x - GUIDE_REACH} ${y}H${x + GUIDE_REACH}`} />
      )}
    </>
  );
}

/** The arrow as it would be drawn, with a ghost of the state that it would make. */
function Loose({ board, arrow, spot }: { board: Board; arrow: LooseArrow; spot?: Position }): JSX.Element {
  const source = stateNamed(board, arrow.from)!;
  const target = arrow.to === undefined ? undefined : stateNamed(board, arrow.to);
  const placed = (state: PlacedState): DiagramState => ({ ...state, at: inUnits(board, state) });
  const ghost = { id: -1, name: freshStateName(board), start: false, accepting: false, at: spot };
  const end = target ? placed(target) : ghost;
  const states = target === source ? [end] : [placed(source), end];
  const layout = route({ states, edges: [{ from: source.id, to: end.id, label: '' }] }, board.layout.unit);
  const ghosts = target || arrow.redirected ? [] : layout.states.filter(({ id }) => id === ghost.id);
  return (
    <g class="loose">
      {target && <Halo state={target} class="rim armed" />}
      <Graphic layout={{ ...layout, states: ghosts }} />
    </g>
  );
}
