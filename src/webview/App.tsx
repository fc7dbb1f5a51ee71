import type { VNode } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { type Tab, TABS } from '../panel/preferences';
import { Button } from './controls/Button';
import { Message } from './controls/Message';
import { useStore } from './state';
import { BatchTab } from './tabs/batch/BatchTab';
import { ConvertTab } from './tabs/convert/ConvertTab';
import { InspectTab } from './tabs/inspect/InspectTab';
import { ReferenceTab } from './tabs/reference/ReferenceTab';

const CONTENTS: Record<Tab, () => VNode> = {
  Convert: ConvertTab,
  Batch: BatchTab,
  Inspect: InspectTab,
  Reference: ReferenceTab,
};

export function App(): VNode {
  const store = useStore();
  const { tab } = store.state.preferences;

  const onKeyDown = (event: KeyboardEvent): void => {
    const index = TABS.indexOf(tab);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = TABS.at(target % TABS.length) ?? tab;
    store.prefer({ tab: next });
    document.getElementById(`tab-${next}`)?.focus();
  };

  return (
    <>
      <h1 class="unseen">URL Lens</h1>
      <div role="tablist" aria-label="Tools" onKeyDown={onKeyDown}>
        {TABS.map((name) => (
          <button
            role="tab"
            id={`tab-${name}`}
            aria-selected={name === tab}
            aria-controls="content"
            tabIndex={name === tab ? 0 : -1}
            onClick={() => store.prefer({ tab: name })}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" id="content" key={tab} class={tab.toLowerCase()} aria-labelledby={`tab-${tab}`}>
        <Content tab={tab} />
      </div>
    </>
  );
}

/** A fault in one tab must not take the user's text or the other tabs with it. */
function Content({ tab }: { tab: Tab }): VNode {
  const store = useStore();
  const [error, reset] = useErrorBoundary() as [unknown, () => void];
  const TabContent = CONTENTS[tab];
  if (!error) return <TabContent />;
  const startOver = (): void => {
    store.setText(tab, '');
    reset();
  };
  return (
    <div class="block">
      <Message severity="error" text={`This text cannot be shown. ${error instanceof Error ? error.message : ''}`} />
      <pre class="output">{store.draftOf(tab).text}</pre>
      <Button label="Clear" onClick={startOver} />
    </div>
  );
}
