import type { JSX } from 'preact';
import { PaneFigures } from '../figure/pane-figures';
import { SubjectBar } from './subject-bar';
import type { TabProps } from './tab-props';

export function DiagramTab(props: TabProps): JSX.Element {
  return (
    <>
      <PaneFigures {...props} />
      <SubjectBar {...props} />
    </>
  );
}
