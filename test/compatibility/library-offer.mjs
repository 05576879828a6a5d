// What a build's library offers, as its type declarations and its bundles state it.

import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';

const ENTRY_POINTS = { fsa: 'index', 'fsa/core': 'core' };
const CONTAINERS = new Set(['Array', 'ReadonlyArray', 'Map', 'Promise']);

export function loadLibrary(checkout, entry = 'fsa') {
  return createRequire(path.resolve(checkout, 'package.json'))(entry);
}

/** Yields `[place, fact]`, such as `['check(1).maxStates', 'number']`. An addition changes no existing fact. */
export function* libraryOffer(checkout) {
  const declarationsOf = (entry) => path.resolve(checkout, `dist/types/library/${ENTRY_POINTS[entry]}.d.ts`);
  const entries = Object.keys(ENTRY_POINTS);
  const program = ts.createProgram(entries.map(declarationsOf), { strict: true, lib: ['lib.es2015.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (entry) => {
    const file = program.getSourceFile(declarationsOf(entry));
    return checker.getExportsOfModule(checker.getSymbolAtLocation(file));
  };

  for (const entry of entries) {
    for (const { name } of exportsOf(entry)) yield [`${entry} declares`, name];
    // `internals` is how the two bundles share code, and is not declared.
    for (const name of Object.keys(loadLibrary(checkout, entry))) {
      if (name !== 'internals') yield [`${entry} exports`, name];
    }
  }
  const describer = new TypeDescriber(program);
  for (const symbol of exportsOf('fsa')) yield* describer.exported(symbol);
}

/** Goes by structure and position, so that a private type or a parameter may be renamed. */
class TypeDescriber {
  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  *exported(alias) {
    const { checker } = this;
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (symbol.flags & ts.SymbolFlags.Class) {
      yield* this.members(alias.name, checker.getTypeOfSymbol(symbol));
      yield* this.members(`${alias.name}.prototype`, checker.getDeclaredTypeOfSymbol(symbol));
    } else if (symbol.flags & ts.SymbolFlags.Value) {
      yield* this.type(alias.name, checker.getTypeOfSymbol(symbol));
    } else {
      yield* this.type(alias.name, checker.getDeclaredTypeOfSymbol(symbol));
    }
  }

  *type(place, type) {
    const { checker } = this;
    if (type.isUnion()) {
      for (const choice of type.types) yield* this.type(place, choice);
    } else if (checker.isTupleType(type) || CONTAINERS.has(type.symbol?.name)) {
      const container = type.symbol?.name.replace('Readonly', '') ?? 'Tuple';
      for (const [index, item] of checker.getTypeArguments(type).entries()) {
        yield* this.type(`${place}.${container}<${index}>`, item);
      }
    } else if (!(type.flags & ts.TypeFlags.StructuredType)) {
      yield [place, checker.typeToString(type)];
    } else if (type.isClass() || this.isBuiltIn(type)) {
      yield [place, type.symbol.name];
    } else {
      yield* this.members(place, type);
    }
  }

  *members(place, type) {
    for (const signature of type.getCallSignatures()) yield* this.signature(place, signature);
    for (const signature of type.getConstructSignatures()) yield* this.signature(`new ${place}`, signature);
    for (const property of type.getProperties()) {
      const modifiers = property.valueDeclaration ? ts.getCombinedModifierFlags(property.valueDeclaration) : 0;
      if (modifiers & ts.ModifierFlags.Private) continue;
      yield* this.type(`${place}.${property.name}`, this.checker.getTypeOfSymbol(property));
    }
  }

  *signature(place, signature) {
    const parameters = signature.getParameters();
    const required = parameters.filter(({ valueDeclaration }) => !this.checker.isOptionalParameter(valueDeclaration));
    for (let count = required.length; count <= parameters.length; count++) yield [`${place} arguments`, count];
    for (const [index, parameter] of parameters.entries()) {
      yield* this.type(`${place}(${index})`, this.checker.getTypeOfSymbol(parameter));
    }
    yield* this.type(`${place}()`, signature.getReturnType());
  }

  isBuiltIn(type) {
    const isNamed = type.symbol?.flags & ts.SymbolFlags.Interface;
    return isNamed && this.program.isSourceFileDefaultLibrary(type.symbol.declarations[0].getSourceFile());
  }
}
