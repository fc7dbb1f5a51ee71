import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';

interface SelectProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  id?: string;
  title?: string;
  children: ComponentChildren;
}

/** With an `id` it is named by a label for that id. */
export function Select({ label, id, onChange, children, ...rest }: SelectProps): VNode {
  return (
    <span class="select">
      <select
        id={id}
        aria-label={id ? undefined : label}
        {...rest}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {children}
      </select>
      <Icon name="chevronDown" />
    </span>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  title?: string;
}

export function Checkbox({ label, checked, onChange, title }: CheckboxProps): VNode {
  return (
    <label class="checkbox" title={title}>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <Icon name="check" />
      {label}
    </label>
  );
}
