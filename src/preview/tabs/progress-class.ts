/** The style of one stage of a run, while the run is at the stage `current`. */
export function progressClass(stage: number, current: number): 'current' | 'ahead' | undefined {
  if (stage < current) return undefined;
  return stage === current ? 'current' : 'ahead';
}
