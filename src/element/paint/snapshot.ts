import { VfdError } from '../../screen/error.js';
import { pictureAt } from '../../screen/picture.js';
import type { DisplayState } from '../../screen/state.js';
import { BEZEL, NATURAL_SCALE } from '../dimensions.js';
import { drawBackground } from './background.js';
import { fit, glassSize, MAX_PIXELS, type Extent, type Tube } from './geometry.js';
import { LitLayer } from './lit-layer.js';
import { withoutMotion } from './reduced-motion.js';
import { zoomOf } from './scale.js';
import { masksOf } from './segments.js';
import { readTheme, type Theme } from './theme.js';
import { drawUnlitLayer } from './unlit-layer.js';

type Context = OffscreenCanvasRenderingContext2D;

/** A place in the picture, in CSS pixels. */
interface Box extends Extent {
  readonly left: number;
  readonly top: number;
}

/** A PNG of the canvas's glass and bezel, at their size on the screen. What blinks is lit. */
export function snapshot(lit: HTMLCanvasElement, tube: Tube, state: DisplayState): Promise<Blob> {
  const glass = lit.parentElement;
  const bezel = glass?.parentElement;
  if (!glass || !bezel) throw noPicture();
  const { outer, inner } = glass.offsetWidth > 0 ? measure(bezel, glass) : naturalBoxes(tube);
  const ratio = Math.min(
    (lit.ownerDocument.defaultView ?? window).devicePixelRatio * zoomOf(lit),
    Math.sqrt(MAX_PIXELS / (outer.width * outer.height)),
  );
  const pixels = (length: number): number => Math.round(length * ratio);

  const context = newContext({ width: pixels(outer.width), height: pixels(outer.height) });
  context.scale(ratio, ratio);
  drawPart(context, bezel, outer);
  drawPart(context, glass, inner);

  context.resetTransform();
  context.imageSmoothingQuality = 'high';
  const size = { width: pixels(inner.width), height: pixels(inner.height) };
  const dots = drawTube(tube, state, size, readTheme(lit));
  context.drawImage(dots, pixels(inner.left), pixels(inner.top), size.width, size.height);
  return context.canvas.convertToBlob();
}

/** The error of an element that has nothing to make a picture of, or nothing to draw it with. */
export function noPicture(): VfdError {
  return new VfdError(
    'unsupported-feature',
    'There is no picture. The element must be in a page, in a real browser.',
  );
}

function measure(bezel: HTMLElement, glass: HTMLElement): { outer: Box; inner: Box } {
  const { paddingLeft, paddingTop } = getComputedStyle(bezel);
  return {
    outer: { left: 0, top: 0, width: bezel.offsetWidth, height: bezel.offsetHeight },
    inner: {
      left: bezel.clientLeft + parseFloat(paddingLeft),
      top: bezel.clientTop + parseFloat(paddingTop),
      width: glass.offsetWidth,
      height: Math.max(glass.offsetHeight, 1),
    },
  };
}

/** For an element that is hidden, and so has no size to measure. */
function naturalBoxes(tube: Tube): { outer: Box; inner: Box } {
  const size = glassSize(tube);
  const [width, height] = [size.width * NATURAL_SCALE, size.height * NATURAL_SCALE];
  const frame = (width * BEZEL) / (100 - 2 * BEZEL);
  return {
    outer: { left: 0, top: 0, width: width + 2 * frame, height: height + 2 * frame },
    inner: { left: frame, top: frame, width, height },
  };
}

/** Draws a part's background and border. The top left corner and the top border stand for all four. */
function drawPart(context: Context, part: Element, box: Box): void {
  const style = getComputedStyle(part);
  const shape = new Path2D();
  shape.roundRect(0, 0, box.width, box.height, parseFloat(style.borderTopLeftRadius) || 0);
  context.save();
  context.translate(box.left, box.top);
  drawBackground(context, shape, box, style);
  const border = parseFloat(style.borderTopWidth);
  if (border > 0 && style.borderTopStyle !== 'none') {
    // A stroke lies half outside its shape, and a border lies inside.
    context.clip(shape);
    context.lineWidth = 2 * border;
    context.strokeStyle = style.borderTopColor;
    context.stroke(shape);
  }
  context.restore();
}

function drawTube(tube: Tube, state: DisplayState, size: Extent, theme: Theme): OffscreenCanvas {
  const geometry = fit(tube, size);
  const context = newContext(geometry);
  const picture = pictureAt(withoutMotion(state), performance.now());
  new LitLayer(context, geometry, theme).show(masksOf(tube, picture), state.brightness);
  const unlit = drawUnlitLayer(geometry, theme);
  context.globalAlpha = 1;
  if (unlit) context.drawImage(unlit, 0, 0);
  return context.canvas;
}

function newContext({ width, height }: Extent): Context {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw noPicture();
  return context;
}
