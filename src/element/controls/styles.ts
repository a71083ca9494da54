import { css, type CSSResult } from 'lit';
import { CONTROLS } from '../dimensions.js';

/** The styles of all that is under the glass. */
export const controlsStyles: CSSResult = css`
  [part='controls'],
  [part='error'] {
    /* Long words wrap to the width of the glass, and do not widen the element. */
    contain: inline-size;
    overflow-wrap: anywhere;
    font-size: ${CONTROLS.fontSize}em;
  }
  [part='controls'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    margin-top: ${CONTROLS.gap}em;
    line-height: ${CONTROLS.lineHeight};
  }
  [part='status'] {
    margin-inline: 0.3em;
  }
  button {
    padding: ${CONTROLS.padding}em 1em;
    border: 1px solid #697075;
    border-radius: 6px;
    background: #1a1c1f;
    color: #eef3f2;
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--_color);
  }
  /* A dark ring between two white ones shows on any page. */
  :focus-visible {
    outline: 2px solid #000;
    outline-offset: 2px;
    box-shadow: 0 0 0 5px #fff;
  }
  [part='status']:focus-visible {
    outline-color: currentColor;
    box-shadow: none;
  }
  [part='error'] {
    margin: 0.6em 0 0;
    padding: 0.6em 0.9em;
    border: 1px solid #d9655b;
    border-radius: 6px;
    background: #2b1110;
    color: #ffdcd8;
    text-align: start;
  }
`;
