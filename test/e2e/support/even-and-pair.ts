// The exercise "an even number of 0s, and contains 11". The top row has seen an even number of 0s.

export const EVEN_AND_PAIR = `dfa M over {0, 1} {
  start q0
  accept q2
  q0 -> q1 on 1
  q0 -> q3 on 0
  q1 -> q2 on 1
  q1 -> q3 on 0
  q2 -> q2 on 1
  q2 -> q5 on 0
  q3 -> q4 on 1
  q3 -> q0 on 0
  q4 -> q5 on 1
  q4 -> q0 on 0
  q5 -> q5 on 1
  q5 -> q2 on 0
  layout q0 (0, 0), q1 (1, 0), q2 (2, 0), q3 (0, 1), q4 (1, 1), q5 (2, 1)
}
`;

/** Draws it on an empty canvas with the mouse alone. */
export async function drawEvenAndPair(canvas) {
  async function move(from, to, symbol) {
    await canvas.connect(from, to);
    await canvas.takeOffer(symbol);
  }

  await canvas.doubleClick(await canvas.spot(0.22, 0.35));
  await move('q0', await canvas.unitsFrom('q0', 1, 0), '1');
  await move('q1', await canvas.unitsFrom('q0', 2, 0), '1');
  await canvas.doubleClick(await canvas.state('q2'));
  await move('q2', 'q2', '1');
  await move('q0', await canvas.unitsFrom('q0', 0, 1), '0');
  await move('q3', await canvas.unitsFrom('q0', 1, 1), '1');
  await move('q4', await canvas.unitsFrom('q0', 2, 1), '1');
  await move('q5', 'q5', '1');
  await move('q1', 'q3', '0');
  await move('q2', 'q5', '0');
  await move('q3', 'q0', '0');
  await move('q4', 'q0', '0');
  await move('q5', 'q2', '0');
}
