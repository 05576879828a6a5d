import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Point, Size } from '../../diagram/geometry';
import type { Layout } from '../../diagram/layout';
import { useSession, type Camera } from '../session';

const LARGEST_FIT = 1.3;
/** After an edit, a picture that still fits at this share of the best size is left where it is. */
const GOOD_ENOUGH_FIT = 0.85;
const ZOOM_STEP = 1.25;
/** Below this scale a label is five pixels high. */
const SMALLEST_READABLE = 0.4;
const FOLLOWING_SCALE = 0.75;

export interface CameraControls {
  readonly zoomIn: () => void;
  readonly zoomOut: () => void;
  /** Puts the picture's origin where this point is now, without ending the fitting. */
  readonly moveOriginTo: (point: Point) => void;
  readonly panBy: (dx: number, dy: number) => void;
  readonly fit: () => void;
  /** Pans, if need be, until the point is in view. */
  readonly bringIntoView: (point: Point) => void;
}

/** To within a pixel. */
function showsAll({ x, y, k }: Camera, layout: Layout, view: Size): boolean {
  const left = x + layout.left * k;
  const top = y + layout.top * k;
  const fitsAcross = left > -1 && left + layout.width * k < view.width + 1;
  const fitsDown = top > -1 && top + layout.height * k < view.height + 1;
  return fitsAcross && fitsDown;
}

/** The whole picture, or the followed point if the whole could not be read. */
function bestCamera(layout: Layout | undefined, { width, height }: Size, followed: Point | undefined): Camera {
  const { left = 0, top = 0, width: needed = 1, height: tall = 1 } = layout ?? {};
  const k = Math.max(0.01, Math.min(LARGEST_FIT, width / needed, height / tall));
  if (followed && k < SMALLEST_READABLE) {
    const x = width / 2 - followed.x * FOLLOWING_SCALE;
    const y = height / 2 - followed.y * FOLLOWING_SCALE;
    return { k: FOLLOWING_SCALE, x, y };
  }
  return { k, x: (width - needed * k) / 2 - left * k, y: (height - tall * k) / 2 - top * k };
}

/** Pan and zoom. The picture fits itself to the view until the user moves it, and from then on stays put. */
export function useCamera(
  svg: RefObject<SVGSVGElement | null>,
  scene: RefObject<SVGGElement | null>,
  layout: Layout | undefined,
  key: string,
  followed?: Point,
): CameraControls {
  const { session, update } = useSession();
  const live = useRef({
    layout,
    key,
    followed,
    isManual: false,
    /** Fit was pressed, so nothing is followed. */
    wantsWhole: false,
    shownKey: undefined as string | undefined,
  });
  Object.assign(live.current, { layout, key, followed });

  const { behaviour, controls, place, fitted } = useMemo(() => {
    const behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.03, 6]).clickDistance(4);
    const view = (): ReturnType<typeof select<SVGSVGElement, unknown>> => select(svg.current!);
    const place = ({ x, y, k }: Camera): void => behaviour.transform(view(), zoomIdentity.translate(x, y).scale(k));
    const remember = (isManual: boolean): void => {
      const { key: savedKey } = live.current;
      const { x, y, k } = zoomTransform(svg.current!);
      live.current.isManual = isManual;
      update(({ cameras }) => ({ cameras: { ...cameras, [savedKey]: isManual ? { x, y, k } : undefined } }));
    };
    const fitted = (): Camera => {
      const { layout, followed, wantsWhole } = live.current;
      return bestCamera(layout, svg.current!.getBoundingClientRect(), wantsWhole ? undefined : followed);
    };
    const byHand = (move: () => void): void => {
      move();
      remember(true);
    };
    behaviour.on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      scene.current!.classList.toggle('dragged', Boolean(sourceEvent));
      scene.current!.setAttribute('transform', transform.toString());
      if (sourceEvent) live.current.isManual = true;
    });
    behaviour.on('end', ({ sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      if (sourceEvent && svg.current && live.current.isManual) remember(true);
    });
    const controls: CameraControls = {
      zoomIn: () => byHand(() => behaviour.scaleBy(view(), ZOOM_STEP)),
      zoomOut: () => byHand(() => behaviour.scaleBy(view(), 1 / ZOOM_STEP)),
      moveOriginTo: ({ x, y }) => behaviour.translateBy(view(), x, y),
      panBy: (dx, dy) =>
        byHand(() =>
          behaviour.translateBy(view(), dx / zoomTransform(svg.current!).k, dy / zoomTransform(svg.current!).k),
        ),
      fit: () => {
        live.current.wantsWhole = true;
        place(fitted());
        remember(false);
      },
      bringIntoView: ({ x, y }) => {
        const { width, height } = svg.current!.getBoundingClientRect();
        const [left, top] = zoomTransform(svg.current!).apply([x, y]);
        if (left < 0 || left > width || top < 0 || top > height) byHand(() => behaviour.translateTo(view(), x, y));
      },
    };
    return { behaviour, controls, place, fitted };
  }, []);

  useLayoutEffect(() => {
    select(svg.current!).call(behaviour).on('dblclick.zoom', null);
    const observer = new ResizeObserver(() => {
      if (svg.current && !live.current.isManual) place(fitted());
    });
    observer.observe(svg.current!);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!layout) return;
    const isNewSubject = live.current.shownKey !== key;
    live.current.shownKey = key;
    if (isNewSubject) {
      live.current.wantsWhole = false;
      live.current.isManual = session.cameras[key] !== undefined;
      place(session.cameras[key] ?? fitted());
      return;
    }
    if (live.current.isManual) return;
    const now = zoomTransform(svg.current!);
    const best = fitted();
    const isGoodEnough =
      showsAll(now, layout, svg.current!.getBoundingClientRect()) && now.k >= best.k * GOOD_ENOUGH_FIT;
    if (!isGoodEnough) place(best);
  }, [layout, key, followed]);
  return controls;
}
