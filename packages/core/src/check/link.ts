import {
  allTerms,
  type Call,
  type Equation,
  type Syntax,
  type TypeDeclaration,
  type TypeUse,
  typeKey,
} from '../syntax/ast.js';
import { PREDEFINED_TYPES } from '../syntax/outline.js';
import { type Diagnostic, diagnosticAt, type Findings } from '../text/diagnostics.js';
import type { ParsedFile } from './files.js';

type Declaration = TypeDeclaration | Equation;

/** All that one file declares under one name. */
interface Definition {
  file: ParsedFile;
  declarations: Declaration[];
  /** In the linked specification, once something there uses it. */
  name?: string;
}

/** By `keyOf`. Two definitions of one name are a mistake only where it is used. */
type Names = Map<string, Set<Definition>>;

export interface Linked {
  syntax: Syntax;
  /** The files that it has something from. */
  contributing: ParsedFile[];
  remarks: Diagnostic[];
}

function keyOf(item: Declaration | TypeUse | Call, name = item.name): string {
  if ('alternatives' in item) return typeKey(name, item.parameters.length);
  return 'kind' in item && item.kind === 'event' ? typeKey(name, item.args.length) : name;
}

function usesIn(declaration: Declaration): (TypeUse | Call)[] {
  const parts = 'body' in declaration ? allTerms(declaration.body) : declaration.alternatives;
  return parts.filter((part) => part.kind === 'event' || part.kind === 'call');
}

class Linker {
  readonly used: Definition[] = [];
  private readonly scopes = new Map<ParsedFile, Names>();
  private readonly taken = new Set(['Main']);

  constructor(private readonly findings: Findings) {}

  importedBy({ imports }: ParsedFile): Names {
    const names: Names = new Map();
    for (const { file, alias, span } of imports) {
      const offered = this.scopeOf(file);
      if (alias && !offered.has('Main'))
        this.findings.fatal(span, `${file.source.filename} has no 'Main' to call ${alias}`, `Leave out 'as ${alias}'.`);
      for (const [key, definitions] of offered) {
        const name = key === 'Main' ? alias : key;
        if (name) names.set(name, new Set([...(names.get(name) ?? []), ...definitions]));
      }
    }
    return names;
  }

  /** A file's own declarations hide imported ones, for it and for the files that import it. */
  scopeOf(file: ParsedFile): Names {
    let names = this.scopes.get(file);
    if (names) return names;
    names = this.importedBy(file);
    const own = new Map<string, Definition>();
    for (const declaration of [...file.types, ...file.equations]) {
      const key = keyOf(declaration);
      if (!own.has(key)) own.set(key, { file, declarations: [] });
      own.get(key)?.declarations.push(declaration);
    }
    for (const [key, definition] of own) names.set(key, new Set([definition]));
    this.scopes.set(file, names);
    return names;
  }

  /** Gives it a name that nothing else has. No specification can write a prime. */
  use(definition: Definition): string {
    if (definition.name) return definition.name;
    const [first] = definition.declarations;
    let { name } = first;
    if (definition.file.source.isImported && !PREDEFINED_TYPES.includes(name))
      while (this.taken.has(keyOf(first, name))) name += '′';
    this.taken.add(keyOf(first, name));
    this.used.push(definition);
    definition.name = name;
    return name;
  }

  /** Says whether the name is declared. */
  resolve(use: TypeUse | Call, file: ParsedFile): boolean {
    const [definition, rival] = this.scopeOf(file).get(keyOf(use)) ?? [];
    if (rival) {
      const files = [definition, rival].map((each) => each.file.source.filename).join(' and ');
      this.findings.error(use.span, `'${use.name}' is declared in both ${files}`, 'Rename one, or declare it here.');
    }
    if (definition) use.name = this.use(definition);
    return definition !== undefined || PREDEFINED_TYPES.includes(use.name);
  }
}

function remarksOn(root: ParsedFile, linker: Linker): Diagnostic[] {
  const imported = linker.importedBy(root);
  const hiding = [...root.types, ...root.equations].flatMap((declaration) => {
    const [hidden] = imported.get(keyOf(declaration)) ?? [];
    const message = `'${declaration.name}' hides the one in ${hidden?.file.source.filename}, and adds nothing to it`;
    return hidden ? [diagnosticAt(declaration.span, message, 'To build on that one, give this one another name.')] : [];
  });
  const idle = root.imports
    .filter(({ file }) => ![...linker.scopeOf(file).values()].some((all) => [...all].some(({ name }) => name)))
    .map(({ span }) =>
      diagnosticAt(
        span,
        'nothing from this import is used',
        "Its 'Main' is not checked unless it is named with 'as', and used.",
      ),
    );
  return [...hiding, ...idle];
}

/**
 * Makes one specification of a file and what it uses from others. The rest is left out, since its shapes would let
 * events through to the monitor that no equation takes.
 */
export function link([root, ...others]: ParsedFile[], findings: Findings): Linked {
  if (others.length === 0) return { syntax: root, contributing: [root], remarks: [] };
  const linker = new Linker(findings);
  const visible = [...linker.scopeOf(root).values()].flatMap((definitions) => [...definitions]);
  for (const definition of visible) if (definition.file === root) linker.use(definition);
  for (const { file, declarations } of linker.used) {
    for (const use of declarations.flatMap(usesIn)) {
      if (linker.resolve(use, file)) continue;
      // The check of names, which comes next, then has all of them to suggest.
      if (file === root) for (const definition of visible) linker.use(definition);
      else
        findings.fatal(use.span, `'${use.name}' is not declared in this file`, 'Declare it there, or import it there.');
    }
  }
  const remarks = remarksOn(root, linker);
  const imported = linker.used.filter(({ file }) => file !== root);
  const added = imported.flatMap(({ declarations, name }) => declarations.map((item) => Object.assign(item, { name })));
  const contributing = [...new Set([root, ...imported.map(({ file }) => file)])];
  const syntax = {
    types: [...root.types, ...added.filter((item) => 'alternatives' in item)],
    equations: [...root.equations, ...added.filter((item) => 'body' in item)],
    comments: contributing.flatMap(({ comments }) => comments),
  };
  return { syntax, contributing, remarks };
}
