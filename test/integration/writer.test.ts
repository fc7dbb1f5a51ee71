import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { open, roundTrip, run, select, until, withSetting, writeFile } from './support/editor';

const execute = vscode.commands.executeCommand;
const PLAIN = 'GET /a/plain/path/of/ordinary/length HTTP/1.1 200\n';
const LOG = `GET /caf%C3%A9 200\n${PLAIN.repeat(9)}`.repeat(3500);

/** Leaves indentation on a new line, which the editor trims as part of the next edit near the cursors. */
async function pressEnterAfter(editor, ...lines) {
  const ends = lines.map((line) => editor.document.lineAt(line).range.end);
  await select(
    editor,
    ends.map((end) => new vscode.Selection(end, end)),
  );
  await execute('type', { text: '\n' });
  await until(() => /^ +$/.test(editor.document.lineAt(lines[0] + 1).text));
}

function firstDifference(actual, expected) {
  const [lines, wanted] = [actual.split('\n'), expected.split('\n')];
  const index = wanted.findIndex((line, at) => line !== lines[at]);
  return actual === expected ? undefined : `line ${index + 1}: "${lines[index]}" for "${wanted[index]}"`;
}

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

describe('the writer', () => {
  it('decodes a long log while the editor trims pending indentation', async () => {
    const editor = await open(`    indented\n${LOG}`);
    await pressEnterAfter(editor, 0);
    await execute('editor.action.selectAll');
    await roundTrip();
    await run('decodeComponent');
    assert.equal(firstDifference(editor.document.getText(), `    indented\n\n${decodeURIComponent(LOG)}`), undefined);
    await execute('undo');
    await until(() => editor.document.getText() === `    indented\n    \n${LOG}`);
  });

  it('selects a result that took several steps, and Undo selects the source again', async () => {
    const editor = await open(`first\n${LOG}last`);
    const whole = new vscode.Selection(editor.document.lineCount - 1, 4, 1, 0);
    await select(editor, [whole]);
    const { version } = editor.document;
    await run('decodeComponent');
    await roundTrip();
    assert.ok(editor.document.version > version + 1);
    assert.deepEqual([editor.selection.anchor, editor.selection.active], [whole.anchor, whole.active]);
    await execute('undo');
    await until(() => editor.document.getText(editor.selection) === `${LOG}last`);
  });

  it('keeps the selection in a long document that takes no edits', () =>
    withSetting('files.readonlyInclude', { '**/fixed.log': true }, async () => {
      const editor = await vscode.window.showTextDocument(await writeFile('fixed.log', LOG));
      await select(editor, [new vscode.Selection(0, 0, editor.document.lineCount - 1, 0)]);
      await run('decodeComponent');
      await roundTrip();
      assert.equal(firstDifference(editor.document.getText(editor.selection), LOG), undefined);
    }));

  it('selects the result, and retries in its place, after such a trim', async () => {
    const editor = await open('    indented\nsee https://e.com/a%20b c end');
    await pressEnterAfter(editor, 0);
    await select(editor, [new vscode.Selection(2, 4, 2, 25)]);
    await run('encodeUri');
    await roundTrip();
    assert.equal(editor.document.getText(), '    indented\n\nsee https://e.com/a%2520b%20c end');
    assert.equal(editor.document.getText(editor.selection), 'https://e.com/a%2520b%20c');
    await run('takeOffer');
    assert.equal(editor.document.getText(), '    indented\n\nsee https://e.com/a%20b%20c end');
  });

  it('leaves a selection whole that changes just before it is written, and converts the others', async () => {
    for (let trips = 0; trips < 3; trips++) {
      const editor = await open('«YWJjZGVm» «Z2hp»');
      const done = run('decodeBase64');
      for (let left = trips; left > 0; left--) await Promise.resolve();
      const isTyped = await editor.edit((edit) => edit.insert(new vscode.Position(0, 4), '!'));
      await done;
      const allowed = isTyped ? ['YWJj!ZGVm ghi', 'YWJj!ZGVm Z2hp', 'abcd!ef ghi'] : ['abcdef ghi'];
      assert.ok(allowed.includes(editor.document.getText()), editor.document.getText());
    }
  });

  for (const seed of [11, 4242, 987_654]) {
    it(`loses nothing among typing, pending indentation and other edits, with seed ${seed}`, async () => {
      const random = seeded(seed);
      const editor = await open(LOG.replaceAll('GET /a/', '  GET /'));
      const { document } = editor;
      const original = document.getText();
      const plainLine = () => 10 * random(3400) + 1 + random(9);
      await pressEnterAfter(editor, ...new Set([plainLine(), plainLine(), plainLine()].sort((a, b) => a - b)));
      await execute('editor.action.selectAll');
      await roundTrip();

      let marks = 0;
      const disturb = async () => {
        const position = new vscode.Position(random(document.lineCount - 1), 0);
        if (random(2) === 0) {
          editor.selection = new vscode.Selection(position, position);
          await execute('type', { text: '§' });
          marks++;
        } else {
          const edit = new vscode.WorkspaceEdit();
          edit.insert(document.uri, position, '§\n');
          if (await vscode.workspace.applyEdit(edit)) marks++;
        }
      };
      let disturbances;
      const listener = vscode.workspace.onDidChangeTextDocument(() => {
        listener.dispose();
        disturbances = (async () => {
          for (let left = 6; left > 0; left--) await disturb();
        })();
      });
      await run('decodeComponent');
      await disturbances;
      await roundTrip();
      const text = document.getText();
      assert.ok(marks > 0);
      assert.equal(text.split('§').length - 1, marks);
      const withoutOthers = text.replaceAll('§', '').replace(/^ *\n/gm, '');
      assert.equal(firstDifference(withoutOthers, decodeURIComponent(original)), undefined);
    });
  }
});
