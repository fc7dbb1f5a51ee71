import type { VNode } from 'preact';
import { Icon, type IconName } from './Icon';

interface ButtonProps {
  label: string;
  onClick: () => void;
  /** With an icon, the label is only the button's name and tooltip. */
  icon?: IconName;
  look?: 'primary' | 'secondary' | 'link';
  title?: string;
  disabled?: boolean;
}

/** A disabled button stays focusable, so that the focus is not lost when a click disables it. */
export function Button({ label, onClick, icon, look = 'secondary', title, disabled }: ButtonProps): VNode {
  return (
    <button
      class={icon ? 'tool' : look}
      aria-label={icon && label}
      title={title ?? (icon && label)}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      {icon ? <Icon name={icon} /> : label}
    </button>
  );
}
