// Makes downloads of the paths that were given.

import { getOrCreate } from '../../core/collections';
import { isZip, nameOf, partsOf, stemOf, type Download, type HandedIn, type PlacedDownload } from './files';
import type { Survey } from './layout';
import { ALL_PLATFORMS, platformNamed, type Platform } from './platforms';

/** A class's zip stands for the folder in it, and the loose files of one folder are one download. */
export async function downloadsOf(given: readonly Download[], survey: Survey): Promise<PlacedDownload[]> {
  const looseNames = given.filter(({ name }) => name === undefined).map(({ files }) => nameOf(files[0]));
  const folders: Download[] = [];
  const looseByFolder = new Map<string, HandedIn[]>();
  for (const download of given) {
    const [file] = download.files;
    if (download.name !== undefined) {
      folders.push(download);
    } else if (isZip(nameOf(file)) && !isUpload(nameOf(file), looseNames, survey)) {
      folders.push({ name: stemOf(nameOf(file)), files: await survey.openZip(file) });
    } else {
      getOrCreate(looseByFolder, partsOf(file.label).slice(0, -1).join('/'), () => []).push(file);
    }
  }
  const hasRivals = folders.length + looseByFolder.size > 1;
  const loose = Array.from(looseByFolder, ([folder, files]) => ({
    files,
    place: looseByFolder.size > 1 ? partsOf(folder).at(-1) : undefined,
  }));
  return [...folders.map((folder) => ({ ...folder, place: hasRivals ? folder.name : undefined })), ...loose];
}

/** Whether a zip is one student's, by the names alone. A class's zip may be called `CS_101_2025_hw.zip`. */
function isUpload(zipName: string, looseNames: readonly string[], { chosen }: Survey): boolean {
  const isStampedBy = (platform: Platform): boolean => {
    const name = platform.stampOf(zipName)?.name;
    if (name === undefined || !platform.isVague) return name !== undefined;
    const hasCompany = looseNames.some((other) => other !== zipName && platform.stampOf(other));
    // Canvas writes a student's name in lower case.
    return hasCompany && !/^\p{Lu}/u.test(name);
  };
  const platforms = ALL_PLATFORMS.filter((platform) => chosen === undefined || platform === platformNamed(chosen));
  return platforms.some(isStampedBy);
}
