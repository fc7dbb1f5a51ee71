// The panel's page alone in a browser: the time from a keystroke or a scroll to the frame after it.
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../scripts/lib/browser';
import { buildExtension } from '../scripts/lib/bundle';
import { ROOT } from '../scripts/lib/project';
import { storablePreferences, type Tab } from '../src/panel/preferences';
import { type Figure, figure, inTurns, timed } from './measure';

const ROUNDS = 15;

function linesOf(count: number): string {
  return Array.from({ length: count }, (_, index) => `/search?q=caf%C3%A9%20${index}&from=%2Fhome`).join('\n');
}

function urlOf(count: number): string {
  return `https://a.example/?${Array.from({ length: count }, (_, index) => `n${index}=caf%C3%A9%20${index}`).join('&')}`;
}

async function tabPage(browser: Browser, tab: Tab, text: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 300, height: 800 } });
  await page.setContent('<main id="url-lens"></main>');
  await page.addStyleTag({ path: join(ROOT, 'dist/panel.css') });
  await page.evaluate('window.acquireVsCodeApi = () => ({ postMessage: structuredClone.bind(window) })');
  for (const name of ['libraries', 'panel']) await page.addScriptTag({ path: join(ROOT, `dist/${name}.js`) });
  await page.evaluate((start) => window.postMessage(start, '*'), {
    type: 'start',
    preferences: storablePreferences({ tab, batch: { operation: 'decodeComponent' } }),
    drafts: { [tab]: { text } },
    settings: { charset: 'utf-8', trackingParameters: [], ignoredFindings: [] },
  });
  await page.locator('[aria-busy=false], [role=tree]').waitFor();
  return page;
}

async function plainPage(browser: Browser, text: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 300, height: 800 } });
  await page.setContent(`<textarea wrap="off" spellcheck="false">${text}</textarea>`);
  return page;
}

function untilDrawn(page: Page, target: string, key: string): () => Promise<number> {
  return async () => {
    await page.focus(target);
    const ms = await timed(async () => {
      await page.keyboard.press(key);
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    });
    await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
    return ms;
  };
}

export default async function (): Promise<Figure[]> {
  await buildExtension();
  const browser = await launchBrowser();
  try {
    const long = await tabPage(browser, 'Batch', linesOf(100_000));
    const short = await tabPage(browser, 'Batch', linesOf(1000));
    const pages = [long, short, await plainPage(browser, linesOf(100_000))];
    const typing = await inTurns(ROUNDS, ...pages.map((page) => untilDrawn(page, 'textarea', 'x')));
    const scrolling = await inTurns(ROUNDS, ...[long, short].map((page) => untilDrawn(page, '.rows', 'PageDown')));
    const outlines = [await tabPage(browser, 'Inspect', urlOf(1000)), await tabPage(browser, 'Inspect', urlOf(100))];
    const editing = await inTurns(ROUNDS, ...outlines.map((page) => untilDrawn(page, '[aria-label="Value 1"]', 'x')));
    return [
      figure('Batch: a keystroke in 100,000 lines / in 1,000', '≤ 3', typing[0], typing[1]),
      figure('Batch: a keystroke in 100,000 lines / in a plain text box of them', '≤ 0.5', typing[0], typing[2]),
      figure('Batch: a scroll in 100,000 rows / in 1,000', '≤ 2', scrolling[0], scrolling[1]),
      figure('Inspect: a keystroke in 1,000 parameters / in 100', '≤ 5', editing[0], editing[1]),
    ];
  } finally {
    await browser.close();
  }
}
