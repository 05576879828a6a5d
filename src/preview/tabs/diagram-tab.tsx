import type { JSX } from 'preact';
import type { TabProps } from '../app';
import { PaneFigures } from '../figure/figures';
import { SubjectBar } from './subject-bar';

export function DiagramTab(props: TabProps): JSX.Element {
  return (
    <>
      <PaneFigures {...props} />
      <SubjectBar {...props} />
    </>
  );
}
