import type { CancellationToken } from 'vscode-languageserver';
import { checkSource } from '../../checker/check';
import { CancelledError } from '../../core/pace';
import type { AssertionReport, Requests } from '../../protocol/server-messages';
import { parseSource } from '../../syntax/services';
import { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { assertionReports } from '../features/assertions';

/** For the Test Explorer, whose files need not be open. */
export async function checkAssertions(
  { text, run }: Requests['fsa/assertions'][0],
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<AssertionReport[]> {
  const analysis = new Analysis('', 0, checkSource(parseSource(text), { budget: editor.budget }));
  while (run && !analysis.isSettled) {
    if (token.isCancellationRequested) throw new CancelledError();
    analysis.work(10);
    await editor.pause();
  }
  return assertionReports(analysis);
}
