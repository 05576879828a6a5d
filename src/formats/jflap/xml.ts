import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { FormatError } from '../format';

export type { XmlElement };

/** The parser ignores a DTD, so entities can neither expand nor reach outside the file. */
export function parseDocument(text: string): XmlElement {
  if (/<!ENTITY/.test(text)) {
    throw new FormatError('It declares XML entities, which JFLAP never writes and FSA does not expand.');
  }
  try {
    // No-break spaces come with text pasted from a web page, and inside a tag they are not XML.
    const mended = text.trimStart().replace(/<[^<>]*\u00a0[^<>]*>/g, (tag) => tag.replaceAll('\u00a0', ' '));
    return parseXml(mended, { preserveCdata: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) throw new FormatError('Its XML elements nest too deeply to be a JFLAP file.');
    if (!(error instanceof XmlError)) throw error;
    throw new FormatError(`It is not well-formed XML: ${error.message.split('\n')[0]}.`);
  }
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );
}

/** Of several, JFLAP takes the last. */
export function childNamed(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenNamed(element, name).at(-1);
}

/** A child's own text. As in JFLAP, CDATA does not count. */
export function childText(element: XmlElement | undefined, name: string): string | undefined {
  const child = childNamed(element, name);
  return child && ownText(child);
}

export function ownText(element: XmlElement): string {
  return element.children
    .map((node) => (node instanceof XmlText && node.type === 'text' ? node.text : ''))
    .join('')
    .normalize();
}

export function descendants(root: XmlElement): XmlElement[] {
  const all = [root];
  for (const element of all) for (const child of element.children) if (child instanceof XmlElement) all.push(child);
  return all;
}

export function escapeXml(text: string): string {
  return text.replace(/[<>&"\t\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function isXmlText(text: string): boolean {
  return !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text);
}
