import assert from 'node:assert/strict';
import { READING_SAMPLES } from '../support/readingSamples';
import { eventually, sharedWorkbench } from './support/workbench';

describe('the hover and the lens row, by keyboard and mouse', () => {
  let editor;
  beforeEach(async () => (editor = await sharedWorkbench()));

  const lenses = () => editor.editor().locator('.codelens-decoration a');

  it('shows the value, both layers and the character, and its links work', async () => {
    await editor.openFile('hover 100%25 (1).txt', '\n\n\n\n\n\n\n\n\n\nsee caf%25C3%25A9 here');
    const hover = await editor.hover('C3');
    await eventually(async () =>
      assert.match(await hover.innerText(), /^café\s.*Copy.*%C3%A9 is é \(U\+00E9\).*caf%C3%A9.*café/s),
    );
    await hover.getByText('Copy').click();
    await eventually(async () => assert.equal(await editor.clipboard(), 'café'));
    await (await editor.hover('C3')).getByText('Replace').click();
    await editor.expectText('\n\n\n\n\n\n\n\n\n\nsee café here');
  });

  it('answers on a sign-in link, and on longer ones, with no scrolling in either direction', async () => {
    const { signIn, presignedS3, samlRedirect, tracking } = READING_SAMPLES;
    await editor.openFile('long links.txt', [signIn, presignedS3, samlRedirect, tracking].join('\n'));
    for (const [word, shown] of [
      ['login', /authorize\s+Copy.*client_id.*next\s+\/orders\?tab=open.*prompt\s+select_account/s],
      ['6731de76', /^6731de76.*select_account/s],
      ['reports', /Expired 2024-03-15.*X-Amz-Signature/s],
      ['SAMLRequest', /^<samlp:AuthnRequest.*RelayState/s],
      ['click', /utm_source.*more below/s],
    ]) {
      const content = (await editor.hover(word)).locator('.monaco-hover-content');
      await eventually(async () => {
        assert.match((await content.innerText()).replaceAll('\u00a0', ' '), shown);
        const hidden = await content.evaluate((box) => [
          box.scrollWidth - box.clientWidth,
          box.scrollHeight - box.clientHeight,
        ]);
        assert.deepEqual(hidden, [0, 0]);
      });
      await editor.page.keyboard.press('Escape');
    }
  });

  it('draws the picture in a data: URI', async () => {
    await editor.openFile('picture.txt', 'data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=');
    const picture = (await editor.hover('image')).locator('img');
    await eventually(async () => assert.equal(await picture.evaluate((image) => image.naturalWidth), 1));
  });

  it('shows markup as text', async () => {
    const markup = '[x](command:a) <img src=x> $(zap) `a` https://a.example';
    await editor.openFile(
      'markup.txt',
      `https://example.com/?${encodeURIComponent('www.a.example')}=${encodeURIComponent(markup)}`,
    );
    const hover = await editor.hover('%5Bx');
    assert.ok((await hover.innerText()).includes(markup));
    const links = await hover.locator('.rendered-markdown a').allInnerTexts();
    // "Follow link" is the editor's own.
    assert.deepEqual(
      links.filter((text) => text !== 'Follow link'),
      ['Copy', 'Replace', 'Edit', 'Inspect'],
    );
    assert.equal(await hover.locator('.rendered-markdown :is(img, .codicon)').count(), 0);
  });

  it('offers a row for encoded text, and takes it away for ordinary code', async () => {
    await editor.openFile('lens.py', 'total = price % 10\nlink = "caf%C3%A9"');
    await editor.select('caf%C3%A9');
    await lenses().getByText('Decode Component').click();
    await editor.expectText('total = price % 10\nlink = "café"');
    await lenses().getByText('Encode Component').waitFor();
    await editor.select('total = price % 10');
    await eventually(async () => assert.equal(await lenses().count(), 0));
  });
});
