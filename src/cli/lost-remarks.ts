import fs from 'node:fs';
import { textsOf, type Remarks } from '../core/remarks';
import { decodeText, MAX_FILE_BYTES } from '../formats/encoding';
import { formatOfFile } from '../formats/names';
import { printWarning } from './terminal';

/** Names the notes and captions that writing over a JFLAP file loses. */
export async function warnOfLostRemarks(file: string, kept: Remarks | undefined): Promise<void> {
  const old = formatOfFile(file) === 'jff' ? presentText(file) : undefined;
  if (old === undefined) return;
  const { describeLostRemarks } = await import('../formats/jflap/overwrite');
  const lost = describeLostRemarks(old, textsOf(kept));
  if (lost) printWarning(`Replacing ${file} loses ${lost}.`);
}

/** A file that cannot be read may still be written. */
function presentText(file: string): string | undefined {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    return decodeText(fs.readFileSync(file), () => undefined).text;
  } catch {
    return undefined;
  }
}
