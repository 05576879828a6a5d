import type { Machine } from '../core/machine';
import { showName } from '../diagram/diagram';
import { renderSvg } from '../diagram/svg';
import { requireLayout } from './pictures';

export async function writeSvg({ automaton, name = 'M' }: Machine): Promise<string[]> {
  return [renderSvg(await requireLayout(automaton), showName(name), 'paper')];
}
