import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { open, run, until, workspaceFile, writeFile } from './support/editor';

const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0xff);
const PNG_URI = 'data:image/png;base64,iVBORw0KGgoA/w==';
const activeText = () => vscode.window.activeTextEditor?.document.getText();

describe('Bytes: Encode File as Data URI', () => {
  it('opens the URI selected, typed by its content', async () => {
    await run('fileToDataUri', await writeFile('misnamed é.jpg', PNG));
    const { document, selection } = vscode.window.activeTextEditor;
    assert.equal(document.getText(selection), PNG_URI);
  });

  it("gives a line for each of the Explorer's files", async () => {
    const files = [await writeFile('a.css', 'é'), await writeFile('empty', '')];
    await run('fileToDataUri', files[1], files);
    assert.equal(activeText(), 'data:text/css;charset=utf-8;base64,w6k=\ndata:text/plain;base64,');
  });

  it('opens nothing for a folder or a missing file', async () => {
    await run('fileToDataUri', workspaceFile('.'));
    await run('fileToDataUri', workspaceFile('missing.png'));
    assert.equal(activeText(), undefined);
  });
});

describe('Bytes: Show Hex and Save', () => {
  const DUMP = `10 bytes of image/png\n\n00000000  89 50 4e 47 0d 0a 1a 0a 00 ff${' '.repeat(20)}.PNG......\n`;

  for (const marked of [
    `<img src="${PNG_URI.replace('KG', '▮KG')}">`,
    'x «iVBORw0K\nGgoA/w==» y',
    'https://e.com/?a=1&img=iVBORw0K▮GgoA%2Fw%3D%3D',
    '«89 50 4e 47 0d 0a 1a 0a 00 ff»',
  ]) {
    it(`dumps ${JSON.stringify(marked)}`, async () => {
      await open(marked);
      await run('showHex');
      assert.equal(activeText(), DUMP);
      assert.equal(vscode.window.activeTextEditor.document.isDirty, false);
    });
  }

  it('reads a place as the operation that refused it did', async () => {
    const { document } = await open('x cafe');
    const place = { uri: document.uri.toString(), version: document.version, start: 2, end: 6 };
    await run('showHex', place, 'decodeBase64');
    assert.match(activeText(), / 71 a7 de /);
    await run('showHex', place, 'decodeHex');
    assert.match(activeText(), / ca fe /);
  });

  it('opens nothing for other text', async () => {
    await open('«not bytes!»');
    await run('showHex');
    await run('saveBytes');
    assert.equal(activeText(), 'not bytes!');
  });

  it('saves the bytes under a name of their type', async () => {
    await open(`«${PNG_URI}»`);
    let isDone = false;
    run('saveBytes').then(() => (isDone = true));
    await until(async () => {
      await vscode.commands.executeCommand('workbench.action.acceptSelectedQuickOpenItem');
      await new Promise((resolve) => setTimeout(resolve, 500));
      return isDone;
    });
    assert.deepEqual([...(await vscode.workspace.fs.readFile(workspaceFile('decoded.png')))], [...PNG]);
  });
});
