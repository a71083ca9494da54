import { readAttributes } from '../../src/element/attributes.js';
import '../../src/element/index.js';
import { OwnSource } from '../../src/element/own-source.js';

/** What an element keeps for itself, with no element around it. It counts as shown until `hide`. */
export function ownSource(attributes, readMarkup = () => '') {
  const source = new OwnSource();
  let viewer;
  const own = {
    source,
    get display() {
      return source.display;
    },
    get rows() {
      source.display.flush();
      return source.display.state.lines.map((line) => line.trimEnd());
    },
    update(given) {
      const { configuration, contents } = readAttributes(given, readMarkup);
      source.update(configuration, contents);
    },
    show: () => source.display.addViewer((viewer = new AbortController()).signal),
    hide: () => viewer.abort(),
  };
  own.update(attributes);
  own.show();
  return own;
}
