import fs from 'node:fs';
import { textsOf, type Remarks } from '../core/remarks';
import { formatOfFile } from '../formats/names';
import { readText } from './input';
import { printWarning } from './terminal';

/** Names the notes and captions that writing over a JFLAP file loses. */
export async function warnOfLostRemarks(file: string, kept: Remarks | undefined): Promise<void> {
  if (formatOfFile(file) !== 'jff' || !fs.existsSync(file) || !fs.statSync(file).isFile()) return;
  // A file that cannot be read may still be written.
  const old = await readText(file, () => undefined).catch(() => undefined);
  const { describeLostRemarks } = await import('../formats/jflap/overwrite');
  const lost = old && describeLostRemarks(old.text, textsOf(kept));
  if (lost) printWarning(`Replacing ${file} loses ${lost}.`);
}
