import type { JSX } from 'preact';
import { ascending } from '../../core/collections';
import { textWidth } from '../../diagram/text-metrics';
import type { TreeNode } from '../../explain/computation-tree';
import type { Run } from '../../explain/run';
import { progressClass } from './progress-class';
import { useCurrentInView } from './use-current-in-view';

const ROW = 26;
const FONT_SIZE = 12;
const GAP = 34;
const LONGEST_NAME = 18;
const FATES = { accepts: '✓', rejects: '✗', dies: '†', merges: '=' };

function shorten(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  const kept = Array.from(name).slice(0, LONGEST_NAME - 1);
  return `${kept.join('')}…`;
}

/** A column for each prefix of the word and a row for each state, so the tree reads like the tape above it. */
export function ComputationTree({ run: { tree, symbols }, position }: { run: Run; position: number }): JSX.Element {
  const box = useCurrentInView<HTMLDivElement>([position, tree]);
  if (!tree) return <p class="dim">The tree of this word is too large to read. Try a shorter one.</p>;
  const states = [...new Set(tree.flat().map(({ state }) => state))].sort(ascending);
  const width = Math.max(...tree.flat().map(({ name }) => textWidth(shorten(name), FONT_SIZE))) + 26;
  const left = (level: number): number => 16 + level * (width + GAP);
  const middle = (state: number): number => ROW * (1.3 + states.indexOf(state));
  const branch = ({ state, parent, byEpsilon }: TreeNode, level: number): string => {
    const x = left(level);
    const y = middle(state);
    const from = middle(parent!);
    return byEpsilon
      ? `M${x} ${from}C${x - 16} ${from} ${x - 16} ${y - 4} ${x} ${y - 4}`
      : `M${x - GAP} ${from}C${x - GAP / 2} ${from} ${x - GAP / 2} ${y} ${x} ${y}`;
  };
  return (
    <>
      <div class="tree" ref={box} tabIndex={0} role="group" aria-label="Computation tree">
        <svg
          width={left(tree.length) - GAP + 4}
          height={ROW * (states.length + 1)}
          font-size={FONT_SIZE}
          text-anchor="middle"
        >
          {tree.map((nodes, level) => (
            <g key={level} class={progressClass(level, position)}>
              {level > 0 && (
                <text class="symbol" x={left(level) - GAP / 2} y={14}>
                  {symbols[level - 1]}
                </text>
              )}
              {nodes.map((node) => (
                <g key={node.state} class={`node ${node.fate ?? ''}`}>
                  <title>{node.fate ? `${node.name} ${node.fate}` : node.name}</title>
                  {node.parent !== undefined && (
                    <path class={node.byEpsilon ? 'epsilon' : undefined} d={branch(node, level)} />
                  )}
                  <rect x={left(level)} y={middle(node.state) - 10} width={width} height={20} rx={10} />
                  <text x={left(level) + width / 2} y={middle(node.state) + 4}>
                    {node.fate ? `${shorten(node.name)} ${FATES[node.fate]}` : shorten(node.name)}
                  </text>
                </g>
              ))}
            </g>
          ))}
        </svg>
      </div>
      <p class="dim small">✓ accepts · ✗ rejects · † dies · = joins another branch · dashed: ε-move</p>
    </>
  );
}
