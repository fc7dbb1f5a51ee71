import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type UrlParameter, withParameter } from '../../../core/views/inspect/parameters';
import type { InspectedUrl } from '../../../core/views/inspect/parts';
import { Button } from '../../controls/Button';
import { formatNumber } from '../../format';
import { useStore } from '../../state';
import { Field } from './Field';

const ROWS_AT_ONCE = 100;

export function ParameterTable({ url, parameters }: { url: InspectedUrl; parameters: UrlParameter[] }): VNode {
  const store = useStore();
  const [shownCount, setShownCount] = useState(ROWS_AT_ONCE);
  const block = useRef<HTMLDivElement>(null);
  /** The row to put the focus in once it is drawn. */
  const nextFocus = useRef<number | undefined>(undefined);

  useLayoutEffect(() => {
    if (nextFocus.current === undefined) return;
    const row = block.current?.querySelectorAll('tbody tr')[nextFocus.current];
    const target = row?.querySelector('textarea') ?? block.current?.querySelector<HTMLElement>('.buttons button');
    nextFocus.current = undefined;
    target?.focus();
  });

  const add = (): void => {
    const index = parameters.filter(({ inFragment }) => !inFragment).length;
    nextFocus.current = index;
    setShownCount(Math.max(shownCount, index + 1));
    store.setText('Inspect', withParameter(url, '', ''));
  };
  const remove = (parameter: UrlParameter, index: number): void => {
    nextFocus.current = index;
    store.setText('Inspect', parameter.removed());
  };
  const hidden = parameters.length - shownCount;

  return (
    <div class="block" ref={block}>
      {parameters.length > 0 && (
        <table class="parameters">
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th scope="col">Value</th>
              <th scope="col">
                <span class="unseen">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {parameters.slice(0, shownCount).map((parameter, index) => (
              <tr>
                <td>
                  <Field name={`Name ${index + 1}`} value={parameter.name} write={parameter.withName} />
                  {parameter.inFragment && <p class="aside">in the fragment</p>}
                </td>
                <td>
                  <Field
                    name={`Value ${index + 1}`}
                    value={parameter.value ?? ''}
                    placeholder={parameter.value === undefined ? 'no value' : undefined}
                    write={parameter.withValue}
                  />
                </td>
                <td>
                  <Button
                    label={`Delete Parameter ${index + 1}`}
                    icon="trash"
                    onClick={() => remove(parameter, index)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="buttons">
        <Button label="Add Parameter" onClick={add} />
        {hidden > 0 && (
          <Button
            look="link"
            label={`Show More (${formatNumber(hidden)} left)`}
            onClick={() => setShownCount(shownCount + ROWS_AT_ONCE)}
          />
        )}
      </div>
    </div>
  );
}
