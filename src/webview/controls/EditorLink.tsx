// The controls that tie a tab to the editor.
import type { VNode } from 'preact';
import type { Tab } from '../../panel/preferences';
import { send } from '../host';
import { useStore } from '../state';
import { Button } from './Button';

export function TakeSelection({ tab }: { tab: Tab }): VNode {
  const title = "Take the editor's selection, or what is under its cursor";
  return (
    <Button label="Take Selection" title={title} look="link" onClick={() => send({ type: 'takeSelection', tab })} />
  );
}

export function SourceLine({ tab }: { tab: Tab }): VNode | null {
  const store = useStore();
  const { text, source } = store.draftOf(tab);
  if (!source) return null;
  return (
    <div class="heading source">
      <span>From {source}</span>
      <Button
        label="Detach"
        title="Write to the selection instead"
        icon="close"
        onClick={() => store.setDraft(tab, { text })}
      />
    </div>
  );
}

interface WriteProps {
  tab: Tab;
  disabled: boolean;
  content: () => { text: string; caveat?: string };
}

export function WriteToEditor({ tab, disabled, content }: WriteProps): VNode {
  const { source } = useStore().draftOf(tab);
  return (
    <Button
      label={source ? 'Write Back' : 'Replace Selection'}
      title={source ? `Replace the text that was taken from ${source}` : "Replace the editor's selection"}
      disabled={disabled}
      onClick={() => send({ type: 'write', tab, toSource: Boolean(source), ...content() })}
    />
  );
}
