import type { Screen } from '../workbench/settings.js';

/** A screen as both formats hold it. Their name for the example is `scene`. */
export function storedScreen({ example, text, align, brightness }: Screen): object {
  return { scene: example, text, align, brightness };
}
