import type { VNode } from 'preact';
import { CHARSET_NAMES } from '../../core/codecs/charset';
import { OPERATION_GROUPS } from '../../core/operations/catalogue';
import { type OptionSpec, PER_LINE_OPTION } from '../../core/operations/operation';
import { defaultOf, specsOf } from '../../core/views/convert/optionControls';
import type { ChosenOperation } from '../hooks';
import { useStore } from '../state';
import { Checkbox, Select } from './Inputs';

const MOST_OPEN_OPTIONS = 4;

interface PickerProps {
  chosen: ChosenOperation;
  /** Set where each line is converted alone in any case. */
  alwaysPerLine?: boolean;
}

/** The catalogue's operations, and a control for each option of the chosen one. */
export function OperationPicker({ chosen: { operation, choices, choose }, alwaysPerLine }: PickerProps): VNode {
  const specs = specsOf(operation).filter((spec) => !alwaysPerLine || spec !== PER_LINE_OPTION);
  const controls = specs.length > 0 && (
    <div class="options" key={operation.id}>
      {specs
        .toSorted((a, b) => Number(a.type === 'boolean') - Number(b.type === 'boolean'))
        .map((spec) => (
          <OptionControl
            spec={spec}
            value={choices[spec.name]}
            onChange={(value) => choose(operation.id, { ...choices, [spec.name]: value })}
          />
        ))}
    </div>
  );
  const setCount = specs.filter(({ name }) => choices[name]).length;
  return (
    <>
      <Select label="Operation" value={operation.id} title={operation.summary} onChange={(id) => choose(id)}>
        {OPERATION_GROUPS.map(({ title, operations }) => (
          <optgroup label={title}>
            {operations.map((each) => (
              <option value={each.id}>{each.title.replace('…', '')}</option>
            ))}
          </optgroup>
        ))}
      </Select>
      {specs.length <= MOST_OPEN_OPTIONS ? (
        controls
      ) : (
        <details>
          <summary>Options{setCount > 0 && ` (${setCount} set)`}</summary>
          {controls}
        </details>
      )}
    </>
  );
}

interface ControlProps {
  spec: OptionSpec;
  value: string | boolean | undefined;
  onChange: (value: string | boolean) => void;
}

function OptionControl({ spec, value, onChange }: ControlProps): VNode {
  const fallback = defaultOf(spec, useStore().state.settings);
  const { label, description: title, type } = spec;
  if (type === 'boolean')
    return <Checkbox label={label} title={title} checked={Boolean(value ?? fallback)} onChange={onChange} />;

  const id = `option-${spec.name}`;
  const text = typeof value === 'string' ? value : '';
  const usual = typeof fallback === 'string' ? fallback : Array.isArray(fallback) ? fallback.join(', ') : '';
  const names = type === 'charset' ? CHARSET_NAMES : spec.choices;
  return (
    <div class={names ? 'option' : 'option typed'}>
      <label for={id} title={title}>
        {label}
      </label>
      {names ? (
        // Choosing the default is no choice, so that the option follows the setting again.
        <Select
          id={id}
          label={label}
          title={title}
          value={text || usual}
          onChange={(name) => onChange(name === usual ? '' : name)}
        >
          {[...new Set([...names, usual])].map((name) => (
            <option value={name}>{name}</option>
          ))}
        </Select>
      ) : (
        <input
          id={id}
          type="text"
          title={title}
          spellcheck={false}
          value={text}
          placeholder={usual || { string: '', strings: 'name, prefix_*', object: '{"name": "…"}' }[type as string]}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </div>
  );
}
