import * as vscode from 'vscode';
import type { LayerNode } from '../../core/layers/layer';
import { layersAlong, openLayers } from '../../core/layers/tree';
import { SAFETY_TITLES, type SafetyFinding, safetyFindings } from '../../core/checks/safety';
import type { Value } from '../../core/source/value';
import { shiftSpan, type Span } from '../../core/text/span';
import { rangeOf } from '../documents';
import { showStatus, showWarning, withoutIcons } from '../messages';
import { type Place, placeOf, subjectOf } from '../place';
import { setting } from '../settings';
import { targetOf } from '../targets';

interface FindingItem extends vscode.QuickPickItem {
  finding: SafetyFinding;
  place: Place;
}

const NO_PROOF = 'These checks cannot vouch for a URL.';

/** Lists the findings, and returns them without waiting for a choice. */
export function checkSafety(argument?: unknown): SafetyFinding[] | undefined {
  const subject = subjectOf(argument);
  if (!subject) return undefined;
  const { document } = subject;
  const checked = subject.ranges
    .flatMap((range) => targetOf(document, range, 'token') ?? [])
    .sort((a, b) => a.start - b.start)
    .map((value) => ({ value, root: openLayers(value.text, { charset: setting('charset', document) }) }));
  if (checked.length === 0) {
    showWarning('There is nothing to check here. Select a URL, or put the cursor in one.');
    return undefined;
  }

  const items = checked.flatMap(({ value, root }) => itemsFor(root, document, value));
  const limit = checked.find(({ root }) => root.limit !== undefined)?.root.limit;
  if (items.length > 0) void offer(items, limit);
  else if (limit) showWarning(`No warning sign was found, but not all was checked. ${limit}`);
  else showStatus(`No warning sign found. ${NO_PROOF}`);
  return items.map(({ finding }) => finding);
}

function itemsFor(root: LayerNode, document: vscode.TextDocument, value: Value): FindingItem[] {
  return safetyFindings(root).map((finding) => {
    const place = placeOf(document, rangeOf(document, value.placeOf(writtenSpan(root, finding.path))));
    const line = document.positionAt(place.start).line + 1;
    return {
      label: `$(warning) ${SAFETY_TITLES[finding.code]}`,
      description: withoutIcons(`${finding.layer} · line ${line}`),
      detail: withoutIcons(value.show(finding.message)),
      finding,
      place,
    };
  });
}

/** The narrowest stretch of the root's text that holds the layer. */
function writtenSpan(root: LayerNode, path: readonly number[]): Span {
  let span = root.span;
  for (const layer of layersAlong(root, path) ?? []) {
    span = shiftSpan(layer.span, span.start);
    if (layer.decoded) break;
  }
  return span;
}

async function offer(items: FindingItem[], limit: string | undefined): Promise<void> {
  const chosen = await vscode.window.showQuickPick(items, {
    title: `Check Safety: ${items.length} ${items.length === 1 ? 'finding' : 'findings'}`,
    placeHolder: limit ? `Not all was checked. ${limit}` : `Pick one to select it in the editor. ${NO_PROOF}`,
    matchOnDescription: true,
    matchOnDetail: true,
  });
  const subject = chosen && subjectOf(chosen.place);
  if (subject) await vscode.window.showTextDocument(subject.document, { selection: subject.ranges[0] });
}
