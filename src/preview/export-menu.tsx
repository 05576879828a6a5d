import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { layOut, partOf } from '../diagram/layout';
import { renderSvg } from '../diagram/svg';
import { EXTENSIONS, FORMAT_NAMES, FORMAT_TITLES } from '../formats/names';
import type { StepsFormat } from '../formats/steps';
import type { Exported } from '../protocol/queries';
import type { TabProps } from './app';
import { host } from './bridge';
import { IconButton, moveFocusWithArrows } from './controls';
import { graphviz } from './figure/layout-client';
import { useSession } from './session';
import { stepsQuery } from './tabs/steps-choice';
import { useCommand } from './use-query';

const PNG_SCALE = 2;
/** A canvas larger than this on a side may come out blank. */
const LONGEST_PNG_SIDE = 16_000;

async function toPng(svg: string): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').split(',')[1];
}

export function ExportMenu({ view, subject }: TabProps): JSX.Element {
  const { session, picture, notify } = useSession();
  const command = useCommand();
  const [isOpen, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector<HTMLElement>('[role=menuitem]')?.focus(), [isOpen]);
  const stem = [subject.target.name ?? 'assertion', subject.conversion].filter(Boolean).join('-');
  const save = (fileName: string, content: Exported | { base64: string } | undefined): void =>
    content && host.postMessage({ type: 'save', uri: session.uri!, fileName, content });

  async function savePicture(extension: 'svg' | 'png'): Promise<void> {
    const shown: NonNullable<typeof picture.current> =
      (session.tab !== 'Table' && picture.current) || view.panes[view.panes.length - 1];
    const { title, diagram, only, focus } = shown;
    const layout = await layOut(diagram, graphviz);
    const svg = renderSvg(
      only ? partOf(layout, new Set(only.states), new Set(only.edges)) : layout,
      focus === undefined ? title : `Part of ${title}`,
      'paper',
    );
    if (focus !== undefined) notify(`The picture has only the part of ${title} that is on show. DOT has all of it.`);
    save(`${stem}.${extension}`, extension === 'svg' ? { text: svg, warnings: [] } : { base64: await toPng(svg) });
  }

  const steps = stepsQuery(session, view, subject);
  const saveSteps = async (format: StepsFormat, extension: string): Promise<void> =>
    save(
      `${subject.target.name ?? 'assertion'}-${steps!.choice.method}-steps.${extension}`,
      await command('exportSteps', { ...steps!, format }),
    );
  const groups: [string, () => Promise<void>][][] = [
    session.tab === 'Steps' && steps
      ? [
          ['Steps as Markdown', () => saveSteps('md', 'md')],
          ['Steps as LaTeX', () => saveSteps('latex', 'tex')],
        ]
      : [],
    [
      ['SVG picture', () => savePicture('svg')],
      ['PNG picture', () => savePicture('png')],
    ],
    FORMAT_NAMES.filter((format) => format !== 'svg').map((format) => [
      FORMAT_TITLES[format],
      async () =>
        save(
          `${stem}.${EXTENSIONS[format][0]}`,
          await command('exportMachine', { subject, pane: view.panes.length - 1, format }),
        ),
    ]),
  ];
  const close = (): void => {
    box.current!.querySelector('button')!.focus();
    setOpen(false);
  };
  const choose = (action: () => Promise<void>) => (): void => {
    close();
    action().catch((error: Error) => notify(error.message));
  };

  return (
    <div
      class="menu-anchor"
      ref={box}
      onFocusOut={({ relatedTarget }) => box.current!.contains(relatedTarget as Node) || setOpen(false)}
    >
      <IconButton icon="export" label="Export" expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      {isOpen && (
        <div
          role="menu"
          aria-label="Export"
          onKeyDown={(event) => (event.key === 'Escape' ? close() : moveFocusWithArrows(event, '[role=menuitem]'))}
        >
          {groups
            .filter((group) => group.length > 0)
            .map((group, index) => (
              <div key={index} role="group">
                {group.map(([label, action]) => (
                  <button key={label} role="menuitem" tabIndex={-1} onClick={choose(action)}>
                    {label}
                  </button>
                ))}
              </div>
            ))}
        </div>
      )}
    </div>
  );
}
