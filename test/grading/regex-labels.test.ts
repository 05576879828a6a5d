import { expect, test } from 'vitest';
import { grade } from '../../src/library/grade';

const GNFA = 'gnfa G { start s; accept t; s -> t on /[01]*01/ }';

async function marksFor(claim: string, answer: string) {
  const homework = `question Q over {0, 1}\nassert Q == /[01]*01/ worth 4\nassert Q ${claim}`;
  const [{ questions }] = await grade(homework, { 'lee/hw.fsa': answer });
  return questions[0];
}

test.each(['has at most 3 states', 'has 2 states', 'is not deterministic', 'is not minimal'])(
  'a regex label fails "%s", and keeps the points for its language',
  async (claim) => {
    for (const answer of [GNFA, `${GNFA}\nlet Q = G`, `${GNFA}\nlet Q over {1, 0} = G`]) {
      const marks = await marksFor(claim, answer);
      expect(marks).toMatchObject({ status: 'fail', score: 4 });
      expect(JSON.stringify(marks)).toContain('An automaton with a regex as a label counts as a regex.');
    }
  },
);

test('a gnfa without a regex label has its states', async () => {
  const plain = 'gnfa Q { start s; accept u; s -> s on 0, 1; s -> t on 0; t -> u on 1 }';
  expect(await marksFor('has at most 3 states', plain)).toMatchObject({ status: 'pass', score: 5 });
});
