// SVG and PNG are made in the page, from the layout that it shows.

import { layOut } from '../../diagram/arrange';
import { asShown } from '../../diagram/as-shown';
import { renderSvg } from '../../diagram/svg';
import { warnOfCutText } from '../../formats/cut-text';
import type { ExportedImage } from '../../protocol/preview-messages';
import type { Exhibit, Exported } from '../../protocol/queries';
import { graphviz } from '../figure/layout-client';
import { withShownPlaces } from './shown-places';

const PNG_SCALE = 2;
/** A canvas larger than this on a side may come out blank. */
const LONGEST_PNG_SIDE = 16_000;

export async function svgOf(exhibit: Exhibit): Promise<Exported> {
  const { title, diagram, isNeighbourhood } = withShownPlaces(exhibit);
  const layout = asShown(await layOut(diagram, graphviz), exhibit);
  const warnings: string[] = [];
  warnOfCutText(layout, (warning) => warnings.push(warning));
  return { text: renderSvg(layout, isNeighbourhood ? `Part of ${title}` : title, 'paper'), warnings };
}

export async function pngOf(exhibit: Exhibit): Promise<ExportedImage> {
  const { text, warnings } = await svgOf(exhibit);
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { base64: canvas.toDataURL('image/png').split(',')[1], warnings };
}
