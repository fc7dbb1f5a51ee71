import { findOperation } from '../../src/core/operations/catalogue';
import { convert } from '../../src/core/operations/convert';
import { assertRow } from '../support/conversions';
import { cases } from '../support/data';

describe('example conversions', () => {
  for (const row of cases.convert.filter(({ op }) => findOperation(op))) {
    it(`${row.op} ${JSON.stringify(row.input)}`, () => assertRow(convert(row.op, row.input, row.options), row));
  }
});
