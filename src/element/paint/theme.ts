/** The values of the CSS custom properties that painting needs. */
export interface Theme {
  readonly color: string;
  readonly glow: number;
  readonly unlit: number;
  /** Forced colours are on. Dimming would spoil the contrast that the user chose. */
  readonly forced: boolean;
}

/**
 * The style sheet copies each custom property into a real one that does nothing on a canvas. So the
 * browser parses and clamps the values, and a transition reports every change.
 */
export function readTheme(canvas: HTMLCanvasElement): Theme {
  // Until its transition has ended, a property still has its old value.
  for (const transition of canvas.getAnimations()) transition.finish();
  const { color, lightingColor, floodOpacity, stopOpacity } = getComputedStyle(canvas);
  return {
    color,
    glow: Number(floodOpacity) * lightOf(lightingColor),
    unlit: Number(stopOpacity),
    forced: matchMedia('(forced-colors: active)').matches,
  };
}

/**
 * A dark colour is ink and not light, and with a glow black would be grey. So this is 1 for a colour
 * of at least half strength, and falls to 0 for black.
 *
 * @param color - As `color(srgb 0.1 0.9 0.8)`.
 */
function lightOf(color: string): number {
  const channels = color.match(/-?\d[\d.e-]*/g)?.slice(0, 3) ?? ['1'];
  return Math.min(1, 2 * Math.max(0, ...channels.map(Number)));
}
