import ts from 'typescript';

/** The element's JSDoc tags, and the heading under which each kind is listed. */
const ELEMENT_TAGS = { fires: 'Events', csspart: 'Parts', cssprop: 'CSS custom properties' };

/** Reads the exports of some entry files, and describes them in Markdown. */
export class PublicApi {
  readonly #checker: ts.TypeChecker;
  readonly #exports = new Map<string, ts.Symbol>();
  readonly #namesByEntry = new Map<string, string[]>();

  constructor(entries: string[]) {
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const program = ts.createProgram(
      entries,
      ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
    );
    const checker = (this.#checker = program.getTypeChecker());
    for (const entry of entries) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
      const symbols = checker.getExportsOfModule(module);
      this.#namesByEntry.set(
        entry,
        symbols.map(({ name }) => name),
      );
      for (const symbol of symbols) {
        const isAlias = symbol.flags & ts.SymbolFlags.Alias;
        this.#exports.set(symbol.name, isAlias ? checker.getAliasedSymbol(symbol) : symbol);
      }
    }
  }

  get names(): string[] {
    return [...this.#exports.keys()];
  }

  namesIn(entry: string): string[] {
    return this.#namesByEntry.get(entry) ?? [];
  }

  fileOf(name: string): string {
    return declarationOf(this.#symbol(name)).getSourceFile().fileName;
  }

  /** The blocks of one page, with a section for each name. */
  describe(names: string[]): string[] {
    // A field that several interfaces inherit is explained only in the first of them.
    const explainedIn = new Map<ts.Declaration, string>();
    return names
      .flatMap((name) => {
        const symbol = this.#symbol(name);
        const node = declarationOf(symbol);
        const doc = this.#doc(symbol);
        if (ts.isClassDeclaration(node)) return [`## ${name}`, doc, ...this.#class(node)];
        if (ts.isInterfaceDeclaration(node)) {
          return [`## ${name}`, doc, this.#fields(symbol, explainedIn)];
        }
        return [`## ${name}`, code(this.#signature(symbol)), doc];
      })
      .filter(Boolean);
  }

  #symbol(name: string): ts.Symbol {
    const symbol = this.#exports.get(name);
    if (!symbol) throw new Error(`The package does not export ${name}.`);
    return symbol;
  }

  /** The constructor, a list of the properties, and a heading for each method to link to. */
  #class(node: ts.ClassDeclaration): string[] {
    const members = node.members.filter(isPublic);
    const symbols = [...new Set(members.flatMap((member) => this.#symbolOf(member) ?? []))];
    const isMethod = (symbol: ts.Symbol) => symbol.flags & ts.SymbolFlags.Method;
    const constructor = members.find(ts.isConstructorDeclaration);
    return [
      constructor?.parameters.length
        ? code(`new ${node.name?.text}(${parameters(constructor)})`)
        : '',
      symbols.flatMap((symbol) => (isMethod(symbol) ? [] : this.#listItem(symbol))).join('\n'),
      ...symbols
        .filter(isMethod)
        .flatMap((method) => [
          `### ${method.name}`,
          code(this.#signature(method)),
          this.#doc(method),
        ]),
      ...elementTags(node),
    ];
  }

  #symbolOf({ name }: ts.ClassElement): ts.Symbol | undefined {
    return name && this.#checker.getSymbolAtLocation(name);
  }

  #fields(symbol: ts.Symbol, explainedIn: Map<ts.Declaration, string>): string {
    const items: string[] = [];
    const repeated = new Map<string, string[]>();
    for (const field of this.#checker.getDeclaredTypeOfSymbol(symbol).getProperties()) {
      if (hasTag(declarationOf(field), 'internal')) continue;
      const owner = this.#doc(field) && explainedIn.get(declarationOf(field));
      if (owner) {
        repeated.set(owner, [...(repeated.get(owner) ?? []), code(field.name)]);
      } else {
        explainedIn.set(declarationOf(field), symbol.name);
        items.push(this.#listItem(field));
      }
    }
    for (const [owner, names] of repeated) {
      items.push(`- ${names.join(', ')}: as in [${owner}](#${owner.toLowerCase()}).`);
    }
    return items.join('\n');
  }

  #listItem(symbol: ts.Symbol): string {
    const doc = this.#doc(symbol).replaceAll('\n', '\n  ');
    return `- ${code(this.#signature(symbol))}${doc && ` – ${doc}`}`;
  }

  /** The declaration as the source has it, on one line and without its body or modifiers. */
  #signature(symbol: ts.Symbol): string {
    const node = declarationOf(symbol);
    const isOptional = symbol.flags & ts.SymbolFlags.Optional;
    const name = symbol.name + (isOptional ? '?' : '');
    if (ts.isTypeAliasDeclaration(node)) {
      const generics = node.typeParameters ? `<${node.typeParameters.map(textOf).join(', ')}>` : '';
      return `type ${name}${generics} = ${textOf(node.type)}`;
    }
    if (ts.isFunctionLike(node) && !ts.isAccessor(node)) {
      return `${name}(${parameters(node)}): ${textOf(node.type!)}`;
    }
    const written = (node as ts.PropertyDeclaration).type;
    // The source's words will not do where it infers the type, or inherits it from a generic.
    const type =
      written && !usesTypeParameter(written, node.parent)
        ? textOf(written)
        : this.#checker.typeToString(this.#checker.getTypeOfSymbol(symbol));
    // For a function, a last `| undefined` belongs to its result.
    const isRedundant = isOptional && !type.includes('=>');
    return `${name}: ${isRedundant ? type.replace(/ \| undefined$/, '') : type}`;
  }

  /** The comment, followed by its `@param` notes. */
  #doc(symbol: ts.Symbol): string {
    const notes = symbol
      .getJsDocTags(this.#checker)
      .filter(({ name }) => name === 'param')
      .map(({ text }) => ts.displayPartsToString(text).replace(/^(\w+)[\s-]+/, '`$1`: '));
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
    return [comment, ...notes].filter(Boolean).join('\n\n');
  }
}

/** Turns `@cssprop [--glow=0.6] - Its strength.` and the like into lists. */
function elementTags(node: ts.ClassDeclaration): string[] {
  return Object.entries(ELEMENT_TAGS).flatMap(([kind, heading]) => {
    const items = ts
      .getJSDocTags(node)
      .filter(({ tagName }) => tagName.text === kind)
      .map(({ comment }) => {
        const [, type, name, initial, doc] =
          /^(?:\{(.+)\} )?\[?([\w-]+)(?:=(.+?)\])? - ([^]+)/.exec(String(comment))!;
        const signature = type ? `${name}: ${type}` : name;
        return `- ${code(signature)} – ${doc}${initial ? ` The default is ${code(initial)}.` : ''}`;
      });
    return items.length > 0 ? [`### ${heading}`, items.join('\n')] : [];
  });
}

/** Whether a type names one of the type parameters of the interface that it is written in. */
function usesTypeParameter(type: ts.TypeNode, parent: ts.Node): boolean {
  const words = textOf(type).split(/\W+/);
  const generics = ts.isInterfaceDeclaration(parent) ? (parent.typeParameters ?? []) : [];
  return generics.some(({ name }) => words.includes(name.text));
}

function hasTag(node: ts.Node, name: string): boolean {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);
}

function isPublic(member: ts.ClassElement): boolean {
  return !hasTag(member, 'internal') && !(member.name && ts.isPrivateIdentifier(member.name));
}

function parameters(node: ts.SignatureDeclaration): string {
  return node.parameters
    .map(({ name, type, initializer, questionToken, dotDotDotToken }) => {
      // A destructured parameter has no name of its own.
      const label = ts.isIdentifier(name) ? name.text : 'options';
      return `${dotDotDotToken ? '...' : ''}${label}${initializer || questionToken ? '?' : ''}: ${textOf(type!)}`;
    })
    .join(', ');
}

function textOf(node: ts.Node): string {
  return node
    .getText()
    .replace(/\/\*[^]*?\*\/|\breadonly /g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| |(?<=<) |(?<!=) (?=>)/g, '');
}

/** Of a function's overloads, this is the first that is not deprecated. */
function declarationOf({ declarations = [] }: ts.Symbol): ts.Declaration {
  return declarations.find((each) => !hasTag(each, 'deprecated')) ?? declarations[0];
}

function code(text: string): string {
  return `\`${text}\``;
}
