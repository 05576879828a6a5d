import { MarkupKind, type Hover, type HoverParams } from 'vscode-languageserver';
import { labelWordOf } from '../../checker/automaton/label-words';
import { FUNCTIONS } from '../../checker/functions';
import type { Definition } from '../../checker/model';
import { domainOf } from '../../core/construct/homomorphism';
import { counted } from '../../core/describe';
import { PREDEFINED_ALPHABETS } from '../../core/symbols/alphabet';
import { showAlphabet } from '../../core/symbols/spelling';
import { escapeMarkdown, markdownCode } from '../../formats/markdown-text';
import { documentationOf } from '../../syntax/comments';
import { findAt, touches } from '../../syntax/spans';
import type { Declaration, Span } from '../../syntax/tree';
import { expressionsOf, subexpressions } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { definitionNamesIn, namedAt } from '../occurrences';
import { verdictOf } from './assertions';
import { describeLanguage } from './hover-language';
import { describeState } from './hover-state';
import { plainText } from './plain-text';

interface Described {
  readonly span: Span;
  /** In Markdown. The first is the heading. */
  readonly paragraphs: string[];
  /** Whose comment to show. */
  readonly declaration?: Span;
}

const LABEL_HELP = {
  epsilon: 'An **ε-move**, which reads no symbol. For a symbol with this name, put it in quotes.',
  any: '**Every symbol** of the alphabet.',
  else: '**Every symbol that no other line** of this state names.',
};

export function hover(analysis: Analysis, { position }: HoverParams, editor: ConnectedEditor): Hover | undefined {
  const offset = analysis.offsetAt(position);
  const node = analysis.declarationAt(offset);
  const described = node && (describeNamed(analysis, node, offset, editor) ?? describeBuiltIn(analysis, node, offset));
  if (!described) return undefined;
  const [heading, ...rest] = described.paragraphs;
  const comment = described.declaration ? documentationOf(analysis.source, described.declaration) : '';
  const paragraphs = [
    heading,
    ...comment
      .split(/\n{2,}/)
      .filter(Boolean)
      .map(escapeMarkdown),
    ...rest,
  ];
  const markdown = paragraphs.join('\n\n');
  const contents = editor.supports.markdownHover
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: plainText(markdown) };
  return { range: analysis.rangeOf(described.span), contents };
}

function describeNamed(
  analysis: Analysis,
  node: Declaration,
  offset: number,
  editor: ConnectedEditor,
): Described | undefined {
  const own = analysis.definitionOf(node);
  const onKind = node.kind === 'automaton' && touches(node.kindSpan, offset) ? node.kindSpan : undefined;
  const name = definitionNamesIn(node).find((candidate) => touches(candidate, offset));
  const definition = onKind || name === own?.node.name ? own : name && analysis.model.byName.get(name.text);
  if (definition) {
    return {
      span: name ?? onKind!,
      paragraphs: describeDefinition(analysis, definition, editor),
      declaration: definition.node,
    };
  }

  const named = node.kind === 'automaton' ? namedAt(analysis.model, offset) : undefined;
  const state = named?.kind === 'state' && own?.kind === 'language' ? own.table?.numberOf.get(named.name) : undefined;
  if (state === undefined || own?.kind !== 'language') return undefined;
  // A comment above a line belongs to the state that the line begins with.
  const { declaration } = own.table!.states[state];
  const member = findAt(own.table!.node.members, declaration.start);
  const isOwner =
    member?.kind === 'transition'
      ? member.source === declaration
      : analysis.positionAt(node.start).line < analysis.positionAt(declaration.start).line;
  return { span: named!.here, paragraphs: describeState(own, state), declaration: isOwner ? declaration : undefined };
}

function describeDefinition(analysis: Analysis, definition: Definition, editor: ConnectedEditor): string[] {
  const name = markdownCode(definition.node.name.text);
  if (definition.kind === 'language') return describeLanguage(analysis, definition, editor);
  if (!definition.value) return [`**${definition.kind}** ${name}`];
  if (definition.kind === 'hom') {
    return [`**homomorphism** ${name} on ${markdownCode(showAlphabet(domainOf(definition.value)))}`];
  }
  return [
    `**alphabet** ${name} · ${counted(definition.value.size, 'symbol')}`,
    markdownCode(showAlphabet(definition.value)),
  ];
}

function describeBuiltIn(analysis: Analysis, node: Declaration, offset: number): Described | undefined {
  const over = 'over' in node && node.over && 'text' in node.over && touches(node.over, offset) ? node.over : undefined;
  const predefined = over && PREDEFINED_ALPHABETS.get(over.text);
  if (predefined) {
    return { span: over, paragraphs: [`**alphabet** \`${over.text}\` · ${counted(predefined.size, 'code point')}`] };
  }

  const member = node.kind === 'automaton' ? findAt(node.members, offset) : undefined;
  const label = member?.kind === 'transition' ? findAt(member.labels, offset) : undefined;
  const word = label && labelWordOf(label);
  if (word) return { span: label, paragraphs: [LABEL_HELP[word]] };

  const call = expressionsOf(node)
    .flatMap(subexpressions)
    .find((part) => part.kind === 'call' && touches(part.name, offset));
  const info = call?.kind === 'call' ? FUNCTIONS.get(call.name.text) : undefined;
  if (info && call?.kind === 'call') {
    return { span: call.name, paragraphs: [`\`${call.name.text}(${info.parameters.join(', ')})\``, info.summary] };
  }

  const keyword = { start: node.start, end: node.start + 'assert'.length };
  const assertion = touches(keyword, offset)
    ? analysis.model.assertions.find((candidate) => candidate.node === node)
    : undefined;
  if (!assertion) return undefined;
  const { status, message } = verdictOf(analysis, assertion);
  return {
    span: keyword,
    paragraphs: [
      message
        ? escapeMarkdown(message)
        : status === 'holds'
          ? 'This assertion **holds**.'
          : 'This assertion is still being checked.',
    ],
  };
}
