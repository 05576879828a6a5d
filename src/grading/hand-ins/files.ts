// The files that a class hands in, wherever they are kept.

import { formatOfFile, READABLE_FORMATS, type FormatName } from '../../formats/names';

export interface HandedIn {
  /** What messages call it. */
  readonly label: string;
  /** From the folder or zip that holds it. An empty folder ends with `''`. */
  readonly parts: readonly string[];
  readonly size: number;
  /** Larger for a later attempt, where the platform keeps them all. */
  readonly attempt?: number;
  /** Set if its name is not in UTF-8, and no code page that was given fits it. */
  readonly mayBeGarbled?: boolean;
  /** Rejects with a message for the user. */
  readonly read: () => Promise<Uint8Array>;
}

/** What one path holds. */
export interface Download {
  /** Of the folder or zip. Absent for a loose file. */
  readonly name?: string;
  readonly files: readonly HandedIn[];
}

export interface PlacedDownload extends Download {
  /** What tells its students from those of the other paths, if anything has to. */
  readonly place?: string;
}

const SYSTEM_FILES = /^(?:\..*|__MACOSX|META-INF|Thumbs\.db|desktop\.ini|node_modules)$/i;

/** Moodle wants two names, so a student who has one is often given `.` for the other. `._` is a Mac's own. */
const DOTTED_STUDENT = /^\.(?!_).*_\d+_assignsubmission_/;

export function isPassedOver(name: string): boolean {
  return SYSTEM_FILES.test(name) && !DOTTED_STUDENT.test(name);
}

/** The folder of a file that is passed over stays, since it may be all that there is of a student. */
export function withoutPassedOver(files: readonly HandedIn[]): HandedIn[] {
  return files
    .map((file) => {
      const depth = file.parts.findIndex(isPassedOver);
      return depth < 0 ? file : { ...file, parts: [...file.parts.slice(0, depth), ''] };
    })
    .filter(({ parts }) => parts[0]);
}

/** A path's folders and name, in NFC. Old Windows tools write backslashes, and a Mac keeps accents apart. */
export function partsOf(path: string, separator = /[/\\]/): string[] {
  return path
    .normalize()
    .split(separator)
    .filter((name) => !/^\.{0,2}$/.test(name));
}

export function nameOf({ parts }: HandedIn): string {
  return parts.at(-1)!;
}

/** Those of the files that came before one of the attempts. A file whose time is not known came before none. */
export function outdated(files: readonly HandedIn[], attempts: readonly Pick<HandedIn, 'attempt'>[]): HandedIn[] {
  const last = attempts.reduce((latest, { attempt = -Infinity }) => Math.max(latest, attempt), -Infinity);
  return files.filter(({ attempt = Infinity }) => attempt < last);
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function readableFormatOf(name: string): FormatName | undefined {
  const format = formatOfFile(name);
  return format && READABLE_FORMATS.includes(format) ? format : undefined;
}

/** Windows hides extensions, so `q1.jff.jff` is common. */
export function stemOf(name: string): string {
  const stem = name.replace(/(?<=.)\.[a-z]\w{0,7}$/i, '');
  return stem !== name && readableFormatOf(stem) ? stemOf(stem) : stem;
}
