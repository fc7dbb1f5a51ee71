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
  const [isOpen, toggle] = useFold(title);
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

/** Whether the section with this title is open, and the way to fold or unfold it. The choice is stored. */
export function useFold(title: string): [isOpen: boolean, toggle: () => void] {
  const store = useStore();
  const { folded } = store.state.preferences;
  const isOpen = !folded.includes(title);
  return [
    isOpen,
    () => store.prefer({ folded: isOpen ? [...folded, title] : folded.filter((other) => other !== title) }),
  ];
}
