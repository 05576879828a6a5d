import type { Machine } from '../core/machine';
import { showName } from '../diagram/diagram';
import { renderSvg } from '../diagram/svg';
import { requireLayout } from './pictures';

export async function writeSvg(machine: Machine): Promise<string[]> {
  return [renderSvg(await requireLayout(machine), showName(machine.name ?? 'M'), 'paper')];
}
