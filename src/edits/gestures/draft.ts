import { Alphabet, PREDEFINED_ALPHABETS } from '../../core/symbols/alphabet';
import { spellName } from '../../core/symbols/spelling';
import { parseSource } from '../../syntax/services';
import { lineBreakOf, textOf } from '../../syntax/spans';
import type { AutomatonDeclaration, Edit, Member, Name, SourceFile, SymbolList } from '../../syntax/tree';
import { statesIn } from '../../syntax/walk';
import { EditedText } from '../edited-text';
import { indentationAt } from '../text-edits';
import { GestureRefusal, inMessage } from './refusal';

/**
 * An automaton's text while a gesture is written into it. Each step sees the tree that the steps before it left, so
 * their edits cannot collide. Only the declaration is read again, and offsets are into that excerpt.
 */
export class Draft {
  source!: SourceFile;
  node!: AutomatonDeclaration;
  /** The one that `over` gives. */
  alphabet?: Alphabet;
  private readonly excerpt: EditedText;
  private readonly offsetInFile: number;

  constructor(
    readonly file: SourceFile,
    declaration: AutomatonDeclaration,
  ) {
    // New lines take their endings and their indentation from this.
    const lead = lineBreakOf(file.text) + indentationAt(file.text, declaration.start);
    this.excerpt = new EditedText(lead + textOf(file, declaration));
    this.offsetInFile = declaration.start - lead.length;
    this.read();
  }

  /** All the steps so far, as edits to the file. */
  get edits(): Edit[] {
    const { excerpt, offsetInFile } = this;
    return excerpt.edits.map(({ start, end, text }) => ({
      start: start + offsetInFile,
      end: end + offsetInFile,
      text,
    }));
  }

  /** Every place where a state is named. */
  get mentions(): Name[] {
    return this.node.members.flatMap(statesIn);
  }

  /** In the order of their first mentions. */
  get states(): Set<string> {
    return new Set(this.mentions.map(({ text }) => text));
  }

  lines<Kind extends Member['kind']>(kind: Kind): (Member & { kind: Kind })[] {
    return this.node.members.filter((member): member is Member & { kind: Kind } => member.kind === kind);
  }

  /** As its author writes it. */
  spell(state: string): string {
    const mention = this.mentions.find(({ text }) => text === state);
    return mention ? textOf(this.source, mention) : spellName(state);
  }

  requireStates(names: readonly string[]): void {
    const { states } = this;
    const unknown = names.find((name) => !states.has(name));
    if (unknown !== undefined) throw new GestureRefusal(`There is no state called ${inMessage(unknown)}.`);
  }

  apply(edits: readonly Edit[]): void {
    if (edits.length === 0) return;
    this.excerpt.apply(edits);
    this.read();
  }

  private read(): void {
    this.source = parseSource(this.excerpt.text);
    const { problems, declarations } = this.source;
    if (problems.length > 0) throw new GestureRefusal(`That cannot be written into the text. ${problems[0].message}`);
    this.node = declarations[0] as AutomatonDeclaration;
    this.alphabet = declaredAlphabet(this.file, this.node);
  }
}

function declaredAlphabet(file: SourceFile, { over }: AutomatonDeclaration): Alphabet | undefined {
  if (!over) return undefined;
  return 'items' in over ? alphabetOfList(over) : alphabetNamed(file, over.text);
}

export function alphabetNamed({ declarations }: SourceFile, wanted: string): Alphabet | undefined {
  const declared = declarations.filter((node) => node.kind === 'alphabet').find(({ name }) => name.text === wanted);
  return declared ? alphabetOfList(declared.symbols) : PREDEFINED_ALPHABETS.get(wanted);
}

function alphabetOfList({ items }: SymbolList): Alphabet {
  return new Alphabet(items.map(({ from, to = from }) => ({ from: from.text, to: to.text })));
}
