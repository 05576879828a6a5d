const SAMPLE_SPACING = 5;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function samplesOf(curve: readonly Point[]): Point[] {
  const samples: Point[] = [];
  for (let first = 0; first + 3 < curve.length; first += 3) {
    const piece = curve.slice(first, first + 4);
    const hull = distance(piece[0], piece[1]) + distance(piece[1], piece[2]) + distance(piece[2], piece[3]);
    const steps = Math.ceil(hull / SAMPLE_SPACING) || 1;
    for (let step = 0; step < steps; step++) {
      const t = (step + 0.5) / steps;
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      const along = (axis: keyof Point): number =>
        weights.reduce((sum, weight, index) => sum + weight * piece[index][axis], 0);
      samples.push({ x: along('x'), y: along('y') });
    }
  }
  return samples;
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}
