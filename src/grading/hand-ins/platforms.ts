// What each course platform writes in front of the name that a student gave a file.
// Every pattern takes the first stamp in a name, since all that follows the stamp is the student's own text.

export interface Stamp {
  readonly name: string;
  readonly id?: string;
  /** Tells students apart, where the name and the id may not. */
  readonly key?: string;
  readonly isLate?: boolean;
  /** Larger for a later attempt. */
  readonly attempt?: number;
  /** The student's own name for the file. Empty for a folder, and for a receipt. */
  readonly ownName: string;
}

export interface Platform {
  readonly title: string;
  readonly example: string;
  readonly stampOf: (name: string) => Stamp | undefined;
  /** Whether folders have its stamp too. */
  readonly stampsFolders?: boolean;
  /** Set if an ordinary name, such as `IMG_20241010_101500_123.jpg`, can look like its stamp. */
  readonly isVague?: boolean;
  /** Set if an attempt replaces all of the earlier ones. Otherwise it replaces only the answers that it has. */
  readonly keepsLastAttemptOnly?: boolean;
  /** Set if each stamp's name starts with the assignment's title, which only the whole class tells from the rest. */
  readonly startsWithTitle?: boolean;
}

export const PLATFORMS = {
  moodle: {
    title: 'Moodle',
    example: 'Ann Lee_101_assignsubmission_file/q1.jff',
    stampOf: moodleStamp,
    stampsFolders: true,
  },
  canvas: {
    title: 'Canvas',
    example: 'leeann_101_9001_q1.jff',
    stampOf: canvasStamp,
    isVague: true,
  },
  blackboard: {
    title: 'Blackboard',
    example: 'Homework_alee_attempt_2026-09-14-23-10-05_q1.jff',
    stampOf: blackboardStamp,
    keepsLastAttemptOnly: true,
    startsWithTitle: true,
  },
  brightspace: {
    title: 'Brightspace',
    example: '101-46138 - Ann Lee - Aug 28, 2026 919 PM - q1.jff',
    stampOf: brightspaceStamp,
    stampsFolders: true,
  },
} satisfies Record<string, Platform>;

export type PlatformName = keyof typeof PLATFORMS;

export const ALL_PLATFORMS: readonly Platform[] = Object.values(PLATFORMS);

export function platformNamed(name: string | undefined): Platform | undefined {
  return Object.entries(PLATFORMS).find(([key]) => key === name)?.[1];
}

/** The group of the students who are in no group has no id. */
const MOODLE = /^(.+?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?$/s;

function moodleStamp(fileName: string): Stamp | undefined {
  const match = MOODLE.exec(fileName);
  if (!match) return undefined;
  const [, name, id, ownName = ''] = match;
  return { name, id, ownName };
}

/** An upload has a number of its own, and a text or a link has none. */
const CANVAS_FILE = String.raw`(?:\d+_(?<upload>.+)|(?<page>(?:text|link)\.html))$`;
const CANVAS_NAMED = new RegExp(String.raw`^(?<name>.+?)(?<late>_LATE)?_(?<id>\d+)_${CANVAS_FILE}`, 'is');
const CANVAS_ANONYMOUS = new RegExp(String.raw`^(?<late>LATE_)?(?<name>anon_(?<id>[a-z\d]+))_${CANVAS_FILE}`, 'is');

function canvasStamp(fileName: string): Stamp | undefined {
  const match = CANVAS_ANONYMOUS.exec(fileName) ?? CANVAS_NAMED.exec(fileName);
  if (!match) return undefined;
  const { name, id, late, upload, page } = match.groups!;
  return { name, id, isLate: Boolean(late), ownName: upload ?? page };
}

/** Each attempt has a receipt, whose name ends with `.txt` right after the time. */
const BLACKBOARD = /^(.+?)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_(.*))$/s;

function blackboardStamp(fileName: string): Stamp | undefined {
  const match = BLACKBOARD.exec(fileName);
  if (!match) return undefined;
  const [, titleAndUser, time, ownName = ''] = match;
  return { name: titleAndUser, key: titleAndUser, attempt: Number(time.replaceAll('-', '')), ownName };
}

/** It is written as the instructor's language has it, so only a year and then a time of day are relied on. */
const BRIGHTSPACE_TIME = String.raw`[^-]{0,24}\d{4}\S*(?: [^ -]+){0,3}? \d\d?\D?\d\d[^\d-]{0,6}?`;
const BRIGHTSPACE = new RegExp(String.raw`^((\d+)-\d+ - (.+?)) - (${BRIGHTSPACE_TIME})(?: - (.*))?$`, 's');

function brightspaceStamp(fileName: string): Stamp | undefined {
  const match = BRIGHTSPACE.exec(fileName);
  if (!match) return undefined;
  const [, key, id, name, time, ownName = ''] = match;
  return { name, id, key, attempt: brightspaceTime(time), ownName };
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const ENGLISH_TIME = /^(?:([a-z]+)\.? (\d\d?)|(\d\d?) ([a-z]+)\.?),? (\d{4}) (\d\d?)[_:]?(\d\d)(?:\s?([ap])m)?$/;

/** Reads `Aug 28, 2026 919 PM` and `28 August 2026 2119`. */
function brightspaceTime(text: string): number | undefined {
  const match = ENGLISH_TIME.exec(text.toLowerCase());
  if (!match) return undefined;
  const [, monthFirst, daySecond, dayFirst, monthSecond, year, clockHour, minute, half] = match;
  const month = MONTHS.indexOf((monthFirst ?? monthSecond).slice(0, 3));
  if (month < 0) return undefined;
  const hour = half ? (Number(clockHour) % 12) + (half === 'p' ? 12 : 0) : Number(clockHour);
  return Date.UTC(Number(year), month, Number(daySecond ?? dayFirst), hour, Number(minute));
}
