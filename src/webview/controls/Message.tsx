import type { ComponentChildren, VNode } from 'preact';
import { revealInvisible } from '../../core/text/characters';
import { Icon } from './Icon';

interface MessageProps {
  severity: 'error' | 'warning' | 'info' | 'shield';
  text: string;
  /** Its next steps. */
  children?: ComponentChildren;
}

export function Message({ severity, text, children }: MessageProps): VNode {
  return (
    <div class={`message ${severity}`}>
      <Icon name={severity} />
      <div>
        <p>{revealInvisible(text)}</p>
        <div class="steps">{children}</div>
      </div>
    </div>
  );
}
