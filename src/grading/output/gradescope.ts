// One submission's `results.json`, and the scripts of the autograder that writes it.

import type { CourseGrades, MarkedAnswer } from '../course-grades';
import type { Check } from '../homework';
import { sumOf } from '../scores';

export function gradescopeResults({ students: [student] }: CourseGrades): object {
  const unused = student.unused.map(({ file, reason }) => `${file} was not graded. ${reason}`);
  const shown = student.answers.flatMap((answer) =>
    answer.question.checks.filter(({ isHidden }) => !isHidden).map((check) => testOf(answer, check)),
  );
  return {
    score: student.score,
    output: unused.join('\n'),
    // A student's own text must not be taken for HTML or Markdown.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    tests: [...shown, ...hiddenSum(student.answers)],
  };
}

function testOf({ checks, obstacle, warnings }: MarkedAnswer, check: Check): object {
  const marked = checks.find((candidate) => candidate.check === check);
  const remarks = [obstacle ?? marked?.message ?? 'Correct.', ...warnings.map(({ message }) => `Warning: ${message}`)];
  return {
    name: check.claim,
    score: sumOf([marked?.score ?? 0]),
    max_score: check.worth,
    status: marked?.status === 'holds' ? 'passed' : 'failed',
    output: remarks.join('\n'),
    visibility: 'visible',
  };
}

/** Gradescope shows a student no total while any test is kept from them, so none may be kept for good. */
function hiddenSum(answers: readonly MarkedAnswer[]): object[] {
  const hidden = answers.flatMap(({ question }) => question.checks).filter(({ isHidden }) => isHidden);
  if (hidden.length === 0) return [];
  const marked = answers.flatMap(({ checks }) => checks).filter(({ check }) => check.isHidden);
  const holding = marked.filter(({ status }) => status === 'holds');
  return [
    {
      name: 'Further checks',
      score: sumOf(marked.map(({ score }) => score)),
      max_score: sumOf(hidden.map(({ worth }) => worth)),
      status: holding.length === hidden.length ? 'passed' : 'failed',
      output: '',
      visibility: 'after_published',
    },
  ];
}

const NODE_RELEASES = 'https://nodejs.org/dist/latest-v22.x';

/** Ubuntu 22.04's own Node is version 12. An image on which FSA cannot run must fail now, and not for each student. */
export const SETUP_SCRIPT = `#!/usr/bin/env bash
set -euo pipefail

root="\${AUTOGRADER_ROOT:-/autograder}"
export PATH="$root/node/bin:$PATH"

install_node() {
  if ! command -v curl >/dev/null; then
    apt-get update
    apt-get install -y curl ca-certificates
  fi
  processor="$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
  cd "$(mktemp -d)"
  curl -fsSL ${NODE_RELEASES}/SHASUMS256.txt | grep "linux-$processor.tar.gz$" > checksum
  archive="$(awk '{ print $2 }' checksum)"
  curl -fsSLO "${NODE_RELEASES}/$archive"
  sha256sum --check checksum
  mkdir -p "$root/node"
  tar -xzf "$archive" --strip-components=1 -C "$root/node"
  hash -r
}

has_node() {
  node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'
}

if ! has_node 2>/dev/null; then install_node; fi
if ! has_node || ! node "$root/source/fsa/fsa.js" --version; then
  echo "FSA does not run on this base image. In the autograder's settings, choose Ubuntu 22.04 or later." >&2
  exit 1
fi
`;

const FAILURE = {
  score: 0,
  output: "The autograder failed, which is not the submission's fault. Please tell your instructor.",
};

/** `flags` are for `fsa grade`, and need no quoting. */
export function runScript(flags: readonly string[]): string {
  const grade = ['grade "$root/source/homework.fsa" . --gradescope -o "$results"', ...flags].join(' ');
  return `#!/usr/bin/env bash
set -u

root="\${AUTOGRADER_ROOT:-/autograder}"
results="$root/results/results.json"
export PATH="$root/node/bin:$PATH"
mkdir -p "$root/results"
cd "$root/submission" && node --max-old-space-size=512 "$root/source/fsa/fsa.js" ${grade} && exit 0

cat > "$results" <<'END'
${JSON.stringify(FAILURE)}
END
`;
}
