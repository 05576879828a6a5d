import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { withoutHints } from './as-shown';
import { Graphic } from './graphic';
import type { Layout } from './layout';

const FONT = 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif';

type Surface = 'paper' | 'page';

/** A self-contained SVG. On `paper` it is dark on white, with no hints. Otherwise it takes the page's colour. */
export function renderSvg(layout: Layout, title: string, surface: Surface): string {
  return renderToString(<Picture layout={layout} title={title} surface={surface} />);
}

export function Picture({ layout, title, surface }: { layout: Layout; title: string; surface: Surface }): JSX.Element {
  const { left, top, width, height } = layout;
  const onPaper = surface === 'paper';
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      viewBox={`${left} ${top} ${width} ${height}`}
      width={width}
      height={height}
      font-family={FONT}
      style={onPaper ? 'color:#1f2328' : undefined}
    >
      <title>{title}</title>
      {onPaper && <rect x={left} y={top} width={width} height={height} fill="#ffffff" />}
      <Graphic layout={onPaper ? withoutHints(layout) : layout} />
    </svg>
  );
}
