import * as vscode from 'vscode';
import type { Chain } from '../../core/layers/editableLayers';
import type { EditableText } from '../../core/layers/editableText';
import type { LayerNode } from '../../core/layers/layer';
import { signatureNotes, writeThrough } from '../../core/layers/replace';
import { attempt, type Note } from '../../core/text/result';
import type { Span } from '../../core/text/span';
import { showStatus, showWarning } from '../messages';
import { showBeside } from '../tabs';
import { EncodedOrigin } from './encodedOrigin';
import type { FoundLayers } from './layersUnder';
import { type Backing, showInMemory } from './memoryFiles';
import { SaveGuard } from './saveGuard';

/** How a layer is laid out as a document. */
export interface Layout {
  /** The file's name, which gives it its language. The editor stores it, so it holds none of the user's text. */
  name: string;
  editable: EditableText;
  /** For the status bar. */
  hint: string;
  /** Those of the layer's own parts that a new text changes, if a signature may cover them. */
  changedParts?(text: string): LayerNode[];
}

const opened = new Set<DecodedDocument>();

/** Opens the last layer of a chain beside its source, or shows the document in which it is open already. */
export async function openDecoded(
  document: vscode.TextDocument,
  found: FoundLayers,
  chain: Chain,
  layout: Layout,
): Promise<void> {
  const span = spanInRoot(found.root, chain);
  const text = (chain.at(-1) ?? found.root).text;
  const route = routeOf(chain, layout);
  const twin = [...opened].find((each) =>
    each.stands(document, found.value.placeOf(span).start, route, text),
  )?.document;
  if (twin) await showBeside(twin);
  else await new DecodedDocument(document, found, chain, span, layout).show();
}

function routeOf(chain: Chain, { name }: Layout): string {
  return chain.map(({ kind, label }) => (kind === 'token' ? '' : label)).join('') + name.split('.')[0];
}

/** All that a save can change: the outermost layer that is more than a URL found in other text. */
function spanInRoot(root: LayerNode, chain: Chain): Span {
  let offset = 0;
  for (const { kind, span } of chain) {
    if (kind !== 'token') return { start: offset + span.start, end: offset + span.end };
    offset += span.start;
  }
  return { start: offset, end: offset + (chain.at(-1) ?? root).text.length };
}

/** Each save starts from the layers as they were opened, so their style outlasts any text in between. */
class DecodedDocument implements Backing {
  private readonly root: LayerNode;
  private readonly origin: EncodedOrigin;
  private readonly guard: SaveGuard;
  private uri?: vscode.Uri;
  private savedText: string;
  private hasWarned = false;

  constructor(
    document: vscode.TextDocument,
    { root, value }: FoundLayers,
    private readonly chain: Chain,
    private readonly span: Span,
    private readonly layout: Layout,
  ) {
    this.root = root;
    this.savedText = (chain.at(-1) ?? root).text;
    this.guard = new SaveGuard(() => this.document, layout.editable.text);
    this.origin = new EncodedOrigin(document, value.part(span), value);
  }

  get document(): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === this.uri?.toString());
  }

  async show(): Promise<void> {
    opened.add(this);
    const { name, editable, hint } = this.layout;
    this.uri = await showInMemory(name, editable.text, this);
    showStatus(editable.hasNames ? `${hint} A ⟨name⟩ stands for a character that cannot stand here.` : hint);
  }

  stands(document: vscode.TextDocument, start: number, route: string, text: string): boolean {
    return text === this.savedText && route === routeOf(this.chain, this.layout) && this.origin.isAt(document, start);
  }

  willSave(event: vscode.TextDocumentWillSaveEvent): void {
    this.guard.willSave(event);
  }

  async save(saved: string): Promise<string> {
    const text = this.guard.intended(saved);
    try {
      await this.writeBack(text);
      return text;
    } catch (error) {
      await this.guard.putBack();
      showStatus('Not written back to the source.');
      throw error;
    }
  }

  private async writeBack(saved: string): Promise<void> {
    const restored = attempt(() => ({ text: this.layout.editable.restore(saved), notes: [] }));
    if (!restored.ok) refuse(restored.error);
    const result = attempt(() => writeThrough([this.root, ...this.chain], restored.text));
    if (!result.ok) refuse(result.error);
    const end = result.text.length - (this.root.text.length - this.span.end);
    const changed = await this.origin.write(result.text.slice(this.span.start, end));
    this.savedText = restored.text;
    showStatus(changed ? 'Written back to the source.' : 'The source holds this already.');
    const notes = [...result.notes, ...signatureNotes(this.layout.changedParts?.(restored.text) ?? [])];
    if (!changed || this.hasWarned || notes.length === 0) return;
    this.hasWarned = true;
    showWarning([...new Set(notes.map(({ message }) => message))].join(' '));
  }

  dispose(): void {
    this.origin.dispose();
    this.guard.dispose();
    opened.delete(this);
  }
}

/** Fails the save. Most causes may quote the user's text, which must stay out of the log that a failed save goes to. */
function refuse({ code, message }: Note): never {
  if (code === 'unreadable-line') throw new Error(`${message} Your text is kept.`);
  showWarning(message);
  throw new Error('The source cannot hold this text. Your text is kept.');
}
