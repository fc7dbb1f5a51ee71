import * as vscode from 'vscode';
import type { Chain } from '../../core/layers/editableLayers';
import { type EditableText, editableTextOf, extensionFor, type Tidying } from '../../core/layers/editableText';
import type { LayerNode } from '../../core/layers/layer';
import { writeThrough } from '../../core/layers/replace';
import { attempt } from '../../core/text/result';
import type { Span } from '../../core/text/span';
import { showStatus, showWarning } from '../messages';
import { showBeside } from '../tabs';
import { EncodedOrigin } from './encodedOrigin';
import type { FoundLayers } from './layersUnder';
import { type Backing, showInMemory } from './memoryFiles';

const opened = new Set<DecodedDocument>();

/** Opens the last layer of a chain beside its source, or shows the document in which it is open already. */
export async function openDecoded(document: vscode.TextDocument, found: FoundLayers, chain: Chain): Promise<void> {
  const span = spanInRoot(chain);
  const twin = [...opened].find((each) => each.stands(document, found.value.placeOf(span).start, chain))?.document;
  if (twin) await showBeside(twin);
  else await new DecodedDocument(document, found, chain, span).show();
}

/** All that a save can change: the outermost layer that is more than a URL found in other text. */
function spanInRoot(chain: Chain): Span {
  let offset = 0;
  for (const { kind, span } of chain) {
    if (kind !== 'token') return { start: offset + span.start, end: offset + span.end };
    offset += span.start;
  }
  return { start: offset, end: offset + (chain.at(-1)?.text.length ?? 0) };
}

/** Each save starts from the layers as they were opened, so their style outlasts any text in between. */
class DecodedDocument implements Backing {
  private readonly root: LayerNode;
  private readonly layer: LayerNode;
  private readonly draft: EditableText;
  private readonly origin: EncodedOrigin;
  private uri?: vscode.Uri;
  private savedText: string;
  private hasWarned = false;

  constructor(
    document: vscode.TextDocument,
    { root, value }: FoundLayers,
    private readonly chain: Chain,
    private readonly span: Span,
  ) {
    this.root = root;
    this.layer = chain.at(-1) ?? root;
    this.savedText = this.layer.text;
    this.draft = editableTextOf(value.show(this.layer.text));
    this.origin = new EncodedOrigin(document, value.part(span), value);
  }

  get document(): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === this.uri?.toString());
  }

  async show(): Promise<void> {
    opened.add(this);
    // Named by kind: a label may be the user's text, and the editor stores the names of its tabs.
    this.uri = await showInMemory(`${this.layer.kind}.${extensionFor(this.layer)}`, this.draft.text, this);
    const names = this.draft.hasNames ? ' A ⟨name⟩ stands for a character that a document cannot hold.' : '';
    showStatus(`Save to write this back to its source.${names}`);
  }

  stands(document: vscode.TextDocument, start: number, chain: Chain): boolean {
    const route = (layers: Chain): string => layers.map(({ kind, label }) => (kind === 'token' ? '' : label)).join('');
    return (
      chain.at(-1)?.text === this.savedText && route(chain) === route(this.chain) && this.origin.isAt(document, start)
    );
  }

  async save(saved: string): Promise<void> {
    try {
      await this.writeBack(saved);
    } catch (error) {
      showStatus('Not written back to the source.');
      throw error;
    }
  }

  private async writeBack(saved: string): Promise<void> {
    const settings = vscode.workspace.getConfiguration('files', this.document) as Tidying;
    const text = this.origin.value.hide(this.draft.restore(saved, settings), this.layer.text);
    const result = attempt(() => writeThrough([this.root, ...this.chain], text));
    if (!result.ok) {
      // The cause may quote the user's text, which must stay out of the log that a failed save goes to.
      showWarning(result.error.message);
      throw new Error('The source cannot hold this text. Your text is kept.');
    }
    const end = result.text.length - (this.root.text.length - this.span.end);
    const changed = await this.origin.write(result.text.slice(this.span.start, end));
    this.savedText = text;
    showStatus(changed ? 'Written back to the source.' : 'The source holds this already.');
    if (!changed || this.hasWarned || result.notes.length === 0) return;
    this.hasWarned = true;
    showWarning(result.notes.map(({ message }) => message).join(' '));
  }

  dispose(): void {
    this.origin.dispose();
    opened.delete(this);
  }
}
