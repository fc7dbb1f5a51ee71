// The longest stretch for which the extension held its host, without the editor's own calls. A profile tells them apart.
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { stretchesDuring } from '../measure';

type Owner = 'extension' | 'editor' | 'collector' | 'nobody';

export async function longestOwnHold(work: () => unknown): Promise<{ ms: number; withEditorMs: number }> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  const stretches = await stretchesDuring(work);
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();

  const owners = ownersOf(profile.nodes);
  const { samples = [], timeDeltas = [] } = profile;
  let [time, index, longest] = [profile.startTime, 0, 0];
  for (const { end, ms } of stretches) {
    const counts = { extension: 0, editor: 0, collector: 0, nobody: 0 };
    while (index < samples.length && time + (timeDeltas[index] ?? 0) <= end) {
      time += timeDeltas[index] ?? 0;
      counts[owners.get(samples[index++] ?? 0) ?? 'nobody']++;
    }
    // The garbage collector's time is shared in proportion.
    longest = Math.max(longest, (ms * counts.extension) / (counts.extension + counts.editor) || 0);
  }
  return { ms: longest, withEditorMs: Math.max(...stretches.map(({ ms }) => ms)) };
}

/** The innermost frame of either decides. What has none, such as taking a thread's message, counts as the extension's. */
function ownersOf(nodes: readonly Profiler.ProfileNode[]): Map<number, Owner> {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const owners = new Map<number, Owner>();
  const visit = (node: Profiler.ProfileNode | undefined, outer: Owner): void => {
    if (!node) return;
    const { url, functionName } = node.callFrame;
    let owner = outer;
    // The editor's built-in extensions share the host, and have a dist folder too. Only they start processes.
    if (/\/vs\/|\/vscode\/extensions\/|child_process/.test(url)) owner = 'editor';
    else if (/\/dist\/[\w-]+\.js$/.test(url)) owner = 'extension';
    else if (functionName === '(garbage collector)') owner = 'collector';
    else if (functionName === '(idle)') owner = 'nobody';
    owners.set(node.id, owner);
    for (const child of node.children ?? []) visit(byId.get(child), owner);
  };
  visit(nodes[0], 'extension');
  return owners;
}
