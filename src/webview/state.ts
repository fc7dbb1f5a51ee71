import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Preferences, Tab } from '../panel/preferences';
import type { TabText, TabTexts, PanelSettings, ToPage } from '../panel/protocol';
import { send } from './host';

const REMEMBER_AFTER_MS = 300;

export interface PanelState {
  preferences: Preferences;
  drafts: TabTexts;
  settings: PanelSettings;
}

/** Holds the state, tells the host of each change, and has the page redrawn. */
export class Store {
  private readonly timers = new Map<Tab, number>();

  constructor(
    public state: PanelState,
    private readonly redraw: () => void,
  ) {}

  receive(message: Exclude<ToPage, { type: 'start' }>): void {
    if (message.type === 'show') {
      if (message.draft) this.setDraft(message.tab, message.draft);
      this.prefer({ tab: message.tab });
    } else if (JSON.stringify(message.settings) !== JSON.stringify(this.state.settings)) {
      this.update({ settings: message.settings });
    }
  }

  prefer(changes: Partial<Preferences>): void {
    this.update({ preferences: { ...this.state.preferences, ...changes } });
    send({ type: 'preferences', preferences: this.state.preferences });
  }

  draftOf(tab: Tab): TabText {
    return this.state.drafts[tab] ?? { text: '' };
  }

  /** Emptying a text ends its tie to the editor. */
  setText(tab: Tab, text: string): void {
    this.setDraft(tab, { text, source: text === '' ? undefined : this.draftOf(tab).source });
  }

  setDraft(tab: Tab, draft: TabText): void {
    this.update({ drafts: { ...this.state.drafts, [tab]: draft } });
    clearTimeout(this.timers.get(tab));
    this.timers.set(
      tab,
      setTimeout(() => send({ type: 'draft', tab, draft }), REMEMBER_AFTER_MS),
    );
  }

  private update(changes: Partial<PanelState>): void {
    this.state = { ...this.state, ...changes };
    this.redraw();
  }
}

export const Panel = createContext<{ store: Store } | undefined>(undefined);

export function useStore(): Store {
  const panel = useContext(Panel);
  if (!panel) throw new Error('The panel has not started.');
  return panel.store;
}
