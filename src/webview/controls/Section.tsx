import type { ComponentChildren, VNode } from 'preact';
import { formatNumber } from '../format';
import { useStore } from '../state';
import { Icon } from './Icon';

interface SectionProps {
  title: string;
  count?: number;
  /** A button for its heading, while it is open. */
  action?: ComponentChildren;
  /** Drawn only while the section is open. */
  children: ComponentChildren;
}

/** A part of a tab that folds, like a pane of the side bar. */
export function Section({ title, count, action, children }: SectionProps): VNode {
  const store = useStore();
  const { folded } = store.state.preferences;
  const isOpen = !folded.includes(title);
  const toggle = (): void =>
    store.prefer({ folded: isOpen ? [...folded, title] : folded.filter((other) => other !== title) });
  return (
    <section class={isOpen ? 'open' : undefined} aria-label={title}>
      <h2>
        <button aria-expanded={isOpen} onClick={toggle}>
          <Icon name={isOpen ? 'chevronDown' : 'chevronRight'} />
          {title}
          {count ? <span class="badge">{formatNumber(count)}</span> : null}
        </button>
      </h2>
      {isOpen && action && <div class="action">{action}</div>}
      {isOpen && children}
    </section>
  );
}
