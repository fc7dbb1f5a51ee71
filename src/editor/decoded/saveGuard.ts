// Trimming and formatting on save are meant for source files. In a decoded document they would change the value, and
// an extension cannot turn them off. So their changes are left out of the save, and taken back in the document.
import * as vscode from 'vscode';
import { differences } from '../../core/text/differences';
import { followEdits, followerOf } from '../../core/text/follow';
import { type Edit, textOf } from '../../core/text/span';
import { onChangeOf } from '../writer/changes';
import { write } from '../writer/write';
import { type Participants, type PastChange, textBeforeParticipants } from './participants';

interface SeenChange extends Omit<PastChange, 'delay'> {
  edits: readonly Edit[];
  time: number;
}

/** More than a save has participants. */
const REMEMBERED_CHANGES = 12;

export class SaveGuard implements vscode.Disposable {
  private changes: SeenChange[] = [];
  private save?: { time: number; participants: Participants; earlier: SeenChange[] };
  /** The user's text and the edits that lead back to it, until the document holds it again. */
  private owed?: { text: string; edits: Edit[] };
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly document: () => vscode.TextDocument | undefined,
    private text: string,
  ) {
    this.listeners = vscode.Disposable.from(
      onChangeOf(document, (edits, event) => this.remember(edits, event)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        const last = this.changes.at(-1);
        const isTyped = kind === vscode.TextEditorSelectionChangeKind.Keyboard && textEditor.document === document();
        if (last && isTyped && !last.isSettled) last.isByHand = true;
      }),
    );
  }

  dispose(): void {
    this.listeners.dispose();
  }

  willSave(event: vscode.TextDocumentWillSaveEvent): void {
    const earlier = this.changes.splice(0).map((change) => ({ ...change }));
    this.save = { time: Date.now(), participants: participantsOf(event), earlier };
  }

  /** What the user meant to save. If that differs, the document must be reloaded with it, or else `putBack` called. */
  intended(saved: string): string {
    const { save } = this;
    const during = this.changes.splice(0);
    this.save = undefined;
    if (!save) return saved;
    const typedSince = during.splice(during.findLastIndex(({ after }) => after === saved) + 1);
    const past = [
      ...save.earlier.map((change) => ({ ...change, delay: Math.min(-1, change.time - save.time) })),
      ...during.map((change) => ({ ...change, delay: Math.max(0, change.time - save.time) })),
    ];
    const text = past.at(-1)?.after === saved ? textBeforeParticipants(past, save.participants) : undefined;
    if (text === undefined || text === saved) return saved;
    this.owed = { text, edits: differences(saved, text) };
    if (typedSince.length > 0) void this.putBack(typedSince.flatMap(({ edits }) => edits));
    return text;
  }

  /** Takes the participants' changes back by an edit, around what was typed since. */
  async putBack(typedSince: readonly Edit[] = []): Promise<void> {
    const [document, { owed }] = [this.document(), this];
    this.owed = undefined;
    if (!document || !owed) return;
    const edits = followEdits(owed.edits, followerOf(typedSince));
    await write(
      document,
      edits.map((edit) => ({ ...edit, expected: textOf(this.text, edit) })),
    );
  }

  private remember(edits: readonly Edit[], { document, reason }: vscode.TextDocumentChangeEvent): void {
    const [before, after] = [this.text, document.getText()];
    const change = { before, after, edits, time: Date.now(), isByHand: reason !== undefined, isSettled: false };
    this.text = after;
    if (after === this.owed?.text) return void (this.owed = undefined);
    void this.putBack(edits);
    this.changes = [...this.changes, change].slice(-REMEMBERED_CHANGES);
    void vscode.commands.executeCommand('noop').then(() => (change.isSettled = true));
  }
}

function participantsOf({ document, reason }: vscode.TextDocumentWillSaveEvent): Participants {
  const settings = vscode.workspace.getConfiguration(undefined, document);
  const isOn = (name: string): boolean => settings.get(name) === true;
  const isAsked = reason !== vscode.TextDocumentSaveReason.AfterDelay;
  const hasActions = Object.keys(settings.get('editor.codeActionsOnSave') ?? {}).length > 0;
  const formats = isAsked && (hasActions || isOn('editor.formatOnSave'));
  return {
    isAsked,
    tidies: ['files.trimTrailingWhitespace', 'files.trimFinalNewlines', 'files.insertFinalNewline'].some(isOn),
    formats,
    waits: formats && !/^(?:plaintext|url-lens)/.test(document.languageId),
  };
}
