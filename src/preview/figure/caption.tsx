import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { trapOf, withoutTrap, type Diagram } from '../../diagram/diagram';
import { Icon, IconButton } from '../controls/icons';
import { useSession } from '../session';
import type { CameraControls } from './use-camera';

interface CaptionProps {
  readonly title: string;
  readonly summary?: string;
  readonly diagram: Diagram;
  readonly camera: CameraControls;
  /** Makes the title and the summary buttons. */
  readonly onEdit?: (part: 'name' | 'alphabet') => void;
}

export function Caption({ title, summary, diagram, camera, onEdit }: CaptionProps): JSX.Element {
  const {
    session: { hidesTrap },
    update,
  } = useSession();
  const hasTrap = trapOf(diagram.states) !== undefined;
  return (
    <figcaption>
      {onEdit ? (
        <>
          <button class="editable" title="Rename" onClick={() => onEdit('name')}>
            <b>{title}</b>
          </button>
          <button class="editable" title="Change the alphabet or the kind" onClick={() => onEdit('alphabet')}>
            <span class="summary">{summary}</span>
            <Icon name="edit" />
          </button>
        </>
      ) : (
        <>
          <b>{title}</b>
          <span class="summary" title={summary}>
            {summary}
          </span>
        </>
      )}
      <span class="zoom">
        {hasTrap && (
          <label class="check">
            <input type="checkbox" checked={hidesTrap} onChange={() => update({ hidesTrap: !hidesTrap })} />
            Hide trap
          </label>
        )}
        <IconButton icon="minus" label="Zoom out" onClick={camera.zoomOut} />
        <IconButton icon="plus" label="Zoom in" onClick={camera.zoomIn} />
        <IconButton icon="fit" label="Fit" onClick={camera.fit} />
      </span>
    </figcaption>
  );
}

/** As the caption's Hide trap leaves it. */
export function useShownDiagram(diagram: Diagram): Diagram {
  const { hidesTrap } = useSession().session;
  return useMemo(() => (hidesTrap ? withoutTrap(diagram) : diagram), [diagram, hidesTrap]);
}
