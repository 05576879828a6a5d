import type { Subject, View } from '../../protocol/queries';

export interface TabProps {
  readonly view: View;
  readonly subject: Subject;
  /** Set while the view is an earlier one, because the text has this mistake. */
  readonly brokenBecause?: string;
}
