// Every surface gets its text here, through the file's quoting.
import * as vscode from 'vscode';
import { type Excerpt, excerptSpan, readExcerpt } from '../core/source/excerpt';
import { SourceText } from '../core/source/sourceText';
import type { Span } from '../core/text/span';
import { textAt } from './documents';

interface Known {
  state: string;
  whole?: SourceText;
  glance?: { span: Span; excerpt: Excerpt };
}

const known = new WeakMap<vscode.TextDocument, Known>();

function knownOf(document: vscode.TextDocument): Known {
  const state = `${document.version} ${document.languageId}`;
  if (known.get(document)?.state !== state) known.set(document, { state });
  return known.get(document) as Known;
}

export function sourceOf(document: vscode.TextDocument): SourceText {
  return (knownOf(document).whole ??= new SourceText(document.getText(), document.languageId, document.uri.path));
}

/** The stretch around an offset, for what only shows a value. Its values count from its `start`. */
export function glanceAt(document: vscode.TextDocument, offset: number): Excerpt & { isCut(span: Span): boolean } {
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  const span = excerptSpan(length, offset);
  const entry = knownOf(document);
  if (entry.glance?.span.start !== span.start || entry.glance.span.end !== span.end) {
    const { languageId, uri } = document;
    const read = (stretch: Span): string => textAt(document, stretch);
    entry.glance = { span, excerpt: readExcerpt({ read, languageId, path: uri.path }, span) };
  }
  const { excerpt } = entry.glance;
  const isCut = ({ start, end }: Span): boolean =>
    (start === 0 && span.start > 0 && excerpt.start === span.start) ||
    (excerpt.start + end === span.end && span.end < length);
  return { ...excerpt, isCut };
}

/** A selection without a final line break. Undefined if that is all of it. */
export function selectedRange(document: vscode.TextDocument, selection: vscode.Range): vscode.Range | undefined {
  const { start, end } = selection;
  if (selection.isEmpty || end.character > 0) return selection;
  const range = new vscode.Range(start, document.lineAt(end.line - 1).range.end);
  return range.isEmpty ? undefined : range;
}
