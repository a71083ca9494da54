// Makes dist/custom-elements.json, from which editors learn the element's attributes and parts.

const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

/** The analyzer describes source files. A user sees only the element, and only at its entry point. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const path = 'dist/element/index.js';
    const declarations = manifest.modules
      .flatMap((module) => module.declarations)
      .filter((declaration) => declaration.tagName)
      .map((element) => ({ ...element, members: element.members.filter(isPublic) }));
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
    ]);
    manifest.modules = [{ kind: 'javascript-module', path, declarations, exports }];
  },
};

export default {
  globs: ['src/element/**/*.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [asPublished],
};
