import type { Machine } from '../core/machine';
import { showName } from '../diagram/diagram';
import { renderSvg } from '../diagram/svg';
import { warnOfCutText } from './cut-text';
import type { WriteOptions } from './format';
import { requireLayout } from './pictures';

export async function writeSvg(machine: Machine, { warn, layOut }: WriteOptions): Promise<string[]> {
  const layout = await requireLayout(machine, layOut);
  warnOfCutText(layout, warn);
  return [renderSvg(layout, showName(machine.name ?? 'M'), 'paper')];
}
