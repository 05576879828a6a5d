import type { Subject, View } from '../../protocol/queries';

export interface TabProps {
  readonly view: View;
  readonly subject: Subject;
}
