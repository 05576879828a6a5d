import { FormatError, type ReadOptions } from '../format';

/** The picture that is asked for, or else the first. */
export function choosePicture<Picture>(
  pictures: readonly Picture[],
  { picture: wanted, warn }: ReadOptions,
  noun = 'picture',
): Picture {
  const chosen = pictures[(wanted ?? 1) - 1] as Picture | undefined;
  const count = pictures.length === 1 ? `one ${noun}` : `${pictures.length} ${noun}s`;
  if (chosen === undefined) throw new FormatError(`It has ${count} with states, so there is no #${wanted}.`);
  if (wanted === undefined && pictures.length > 1) {
    const message = `It has ${count} with states, and the first is read. On the command line, FILE#2 is the second.`;
    warn(message, { pictureCount: pictures.length });
  }
  return chosen;
}
