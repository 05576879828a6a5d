// What the Export menu offers for an exhibit, and what each offer does.

import { EXTENSIONS, FORMAT_NAMES, FORMAT_TITLES } from '../../formats/names';
import type { StepsFormat } from '../../formats/steps';
import type { FileContent } from '../../protocol/preview-messages';
import type { Exhibit, Exported, ParamsOf, ServedFormat } from '../../protocol/queries';
import { webviewApi } from '../bridge';
import { useSession } from '../session';
import { useCommand, useQuery } from '../use-query';
import { constructionStem } from './exhibits';
import { pngOf, svgOf } from './pictures';
import { withShownPlaces } from './shown-places';

export interface Offer {
  readonly label: string;
  readonly fileName: string;
  /** Why this format cannot hold what is on show. */
  readonly refusal?: string;
  readonly save: () => Promise<void>;
}

export interface OfferGroup {
  /** Completes "Save … as". */
  readonly what: string;
  readonly offers: readonly Offer[];
}

const MACHINE_FORMATS = FORMAT_NAMES.filter((format) => format !== 'svg' && format !== 'tikz');

export function useOffers(exhibit: Exhibit): OfferGroup[] {
  const { uri } = useSession().session;
  const command = useCommand();
  const { value: refusals } = useQuery('exportRefusals', { exhibit }, exhibit.origin);
  const { title, stem, origin, isNeighbourhood } = exhibit;

  function offer(label: string, fileName: string, make: () => Promise<FileContent | undefined>): Offer {
    async function save(): Promise<void> {
      const content = await make();
      if (content) webviewApi.postMessage({ type: 'save', uri: uri!, fileName, content });
    }
    return { label, fileName, save };
  }

  function served(format: ServedFormat, name: string): Offer {
    const make = (): Promise<Exported | undefined> =>
      command('exportShown', { exhibit: withShownPlaces(exhibit), format });
    return { ...offer(FORMAT_TITLES[format], `${name}.${EXTENSIONS[format][0]}`, make), refusal: refusals?.[format] };
  }

  function allSteps(steps: ParamsOf<'steps'>): OfferGroup {
    const as = (label: string, format: StepsFormat, extension: string): Offer =>
      offer(label, `${constructionStem(steps)}-steps.${extension}`, () => command('exportSteps', { ...steps, format }));
    return {
      what: 'all the steps',
      offers: [as('Steps as Markdown', 'md', 'md'), as('Steps as LaTeX', 'latex', 'tex')],
    };
  }

  const pictureStem = isNeighbourhood ? `${stem}-part` : stem;
  const pictures = [
    offer('SVG picture', `${pictureStem}.svg`, () => svgOf(exhibit)),
    offer('PNG picture', `${pictureStem}.png`, () => pngOf(exhibit)),
    served('tikz', pictureStem),
  ];
  const machines = MACHINE_FORMATS.map((format) => served(format, stem));
  const groups = isNeighbourhood
    ? [
        { what: `the part on show of ${title}`, offers: pictures },
        { what: `all of ${title}`, offers: machines },
      ]
    : [{ what: title, offers: [...pictures, ...machines] }];
  return 'steps' in origin ? [...groups, allSteps(origin.steps)] : groups;
}
