import { css, type CSSResult } from 'lit';
import { BEZEL } from './dimensions.js';

// The canvas's lighting-color, flood-opacity, stop-opacity and transition draw nothing. See
// paint/theme.ts. A grid or a flex row would stretch the element if its height were auto, and
// `inset` does so only then. See positioning.ts.
export const styles: CSSResult = css`
  :host {
    --_color: var(--vfd-color, #14f0c8);
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: fit-content;
    print-color-adjust: exact;
  }
  :host(:state(--positioned)) {
    height: auto;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  [part='bezel'] {
    display: flex;
    flex: auto;
    min-height: 0;
    padding: ${BEZEL}%;
    border-radius: 10px;
    background: var(--vfd-bezel, linear-gradient(#484d52, #222528 2px, #121315));
  }
  [part='glass'] {
    flex: auto;
    min-width: 0;
    contain: layout;
    border-radius: 5px;
    background: var(
      --vfd-glass,
      linear-gradient(168deg, #ffffff10, #ffffff05 42%, #fff0 42.3%)
        color-mix(in srgb, var(--_color) 3%, #010204)
    );
  }
  svg {
    display: block;
    width: 100%;
    height: auto;
    visibility: hidden;
  }
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    color: var(--_color);
    lighting-color: color-mix(in srgb, var(--_color), var(--_color));
    flood-opacity: var(--vfd-glow, 0.6);
    stop-opacity: var(--vfd-unlit, 0.35);
    transition: 1ms;
    transition-property: color, flood-opacity, stop-opacity;
  }
  @media print {
    [part='bezel'] {
      break-inside: avoid;
    }
    /* On paper, Chromium would let the glass grow past the author's height or max-height. */
    [part='glass'],
    svg {
      max-height: 100%;
      overflow: clip;
    }
    canvas {
      object-fit: contain;
    }
  }
  @media (forced-colors: active) {
    [part='bezel'] {
      border: 1px solid;
      background: Canvas;
    }
    [part='glass'] {
      background: Canvas;
    }
    canvas {
      color: CanvasText;
      flood-opacity: 0;
      stop-opacity: 0;
    }
  }
`;
