import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readTable } from '../../../src/entries/import.js';
import { createFormatter } from '../../../src/locale/formatter.js';
import { fc } from '../../support/property.js';
import { codesOf, readColumn } from './support/read.js';

function reads(texts: string[], values: unknown[], options = {}, codes: string[] = []) {
  it(`${texts.join(' · ')}${Object.keys(options).length ? ` with ${JSON.stringify(options)}` : ''}`, async () => {
    const read = await readColumn(texts, options);
    assert.deepEqual({ values: read.values, codes: read.codes }, { values, codes });
  });
}
const keeps = (texts: string[], codes: string[] = [], options = {}) => reads(texts, texts, options, codes);
const as = (type: string, more = {}): any => ({ columns: [{ field: 'value', type, ...more }] });

describe('numbers', () => {
  reads(['1', '-2.5', '+3', '.5', '1e-7', '3.2E+05', '', 'NULL'], [1, -2.5, 3, 0.5, 1e-7, 320000, null, null]);
  reads(['1.234,5', '12,50', '1.000'], [1234.5, 12.5, 1000]);
  reads(['1,234.5', '1,000', '12,34,567'], [1234.5, 1000, 1234567]);
  reads(['1 234,5', '1\u202f000'], [1234.5, 1000]);
  reads(['1’234.50', "2'000"], [1234.5, 2000]);
  reads(['$1,200.50', '($3.00)', '$(4.00)', '-$5', '$-6', '7'], [1200.5, -3, -4, -5, -6, 7]);
  reads(['12,50 €', '(3,00 €)', '(4,00) €', '5,00-', '−6 €'], [12.5, -3, -4, -5, -6]);
  reads([' $1,200.50 ', ' $ -   ', '$-'], [1200.5, 0, 0]);
  reads(['12,50 €', '-   €'], [12.5, 0]);
  reads(['7%', '14.3 %', '0'], [0.07, 0.143, 0]);
  reads([' 12 ', '１２．５'], [12, 12.5]);
  keeps(['$5', '€6', '$7'], ['mixed-types']);
  keeps(['5%', '6%', '7'], ['mixed-types']);
  keeps(['1', '2', 'n/a'], ['mixed-types']);
  keeps(['1.5', '2,5'], ['mixed-types']);
  reads(['1', '2', 'n/a'], [1, 2, null], { nullValues: ['n/a'] });
  reads(['1', '#DIV/0!'], [1, '#DIV/0!'], {}, ['error-cell']);

  it('keep the look of the file as their format', async () => {
    assert.deepEqual((await readColumn(['€1,200.50', '€3.00'])).column, {
      field: 'value',
      type: 'number',
      format: 'c2',
      currency: 'EUR',
    });
    assert.equal((await readColumn(['7.5%'])).column.format, 'p1');
  });

  it('come back from the way that any of several locales prints them', async () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'en-IN', 'pl-PL', 'nl-NL', 'pt-BR');
    const styles = fc.constantFrom<Intl.NumberFormatOptions>(
      {},
      { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    );
    const amounts = fc.array(
      fc.integer().map((cents) => cents / 100),
      { minLength: 1 },
    );
    await fc.assert(
      fc.asyncProperty(amounts, locales, styles, async (values, locale, style) => {
        const format = new Intl.NumberFormat(locale, style);
        assert.deepEqual((await readColumn(values.map(format.format), { locale })).values, values);
      }),
    );
  });
});

describe('codes stay text', () => {
  keeps(['00714', '5520', '0093-B']);
  keeps(['5520', '7731', '00714']);
  keeps(['1', '1234567890123456']);
  keeps(['+4712345678', '+4787654321']);
  keeps(['12E3', '14E2']);
  keeps(['1.2.10', '1.3.11']);
  keeps(['NO', 'NO']);
  keeps(['12:30', '8:15']);
  reads(['="00714"', '="5520"'], ['00714', '5520']);

  it('under a header that names a code', async () => {
    assert.deepEqual((await readTable('shipPostalCode,zip sales\n51100,4')).rows, [
      { shipPostalCode: '51100', 'zip sales': 4 },
    ]);
  });
});

describe('dates', () => {
  const day = '2024-03-10';
  const spellings = [
    day,
    '2024/3/10',
    '10.03.2024',
    '10 Mar 2024',
    '10-MAR-2024',
    'March 10th, 2024',
    'Sun, 10 Mar 2024',
    '2024年3月10日',
    `${day} 00:00:00.000`,
  ];
  for (const text of spellings) reads([text], [day]);
  reads(['10. März 2024'], [day], { locale: 'de' });
  reads(['10 de marzo de 2024'], [day], { locale: 'es' });
  reads(
    ['3/14/2024 12:05 AM', '3/14/2024 1:05:09 pm', '3/15/2024'],
    ['2024-03-14T00:05:00', '2024-03-14T13:05:09', '2024-03-15T00:00:00'],
  );
  reads([`${day}T08:00:00.123456Z`, `${day} 08:00+0530`], [`${day}T08:00:00.123456Z`, `${day}T08:00:00+05:30`]);
  reads(['14/03/29', '14/03/30'], ['2029-03-14', '1930-03-14'], {}, ['two-digit-year']);
  keeps([day, day, '2023-02-29'], ['mixed-types']);
  keeps(['13/01/2024', '01/13/2024'], ['mixed-types']);
  keeps(['March 2024', 'April 2024']);

  it('come back from the way that any of several locales prints them', async () => {
    const locales = fc.constantFrom(
      'en-US',
      'en-GB',
      'de-DE',
      'fr-FR',
      'nl-NL',
      'ja-JP',
      'cs-CZ',
      'ru-RU',
      'hu-HU',
      'ko-KR',
    );
    const days = fc.array(
      fc.integer({ min: -20_000, max: 40_000 }).map((count) => new Date(count * 864e5).toISOString().slice(0, 10)),
      { minLength: 1 },
    );
    await fc.assert(
      fc.asyncProperty(days, locales, fc.constantFrom('d', 'D'), async (values, locale, format) => {
        const texts = values.map(createFormatter({ type: 'date', format, locale }));
        assert.deepEqual((await readColumn(texts, { locale })).values, values);
      }),
    );
  });
});

describe('booleans', () => {
  reads(['TRUE', 'false', ''], [true, false, null]);
  reads(['Yes', 'no'], [true, false]);
  reads(['Y', 'N'], [true, false]);
  reads(['WAHR', 'FALSCH'], [true, false]);
  reads(['1', '0'], [1, 0]);
  reads(['1', '0', 'x'], [true, false, true], as('boolean'));
});

describe('what is ambiguous', () => {
  describe('is decided by the rest of the column first', () => {
    reads(['03/04/2024', '13/04/2024'], ['2024-04-03', '2024-04-13'], { locale: 'en-US' });
    reads(['1.234', '1.5'], [1.234, 1.5], { locale: 'de' });
  });

  describe('then by a declared pattern or the locale', () => {
    reads(['03/04/2024'], ['2024-03-04'], { locale: 'en-US' });
    reads(['03/04/2024'], ['2024-04-03'], { locale: 'en-GB' });
    reads(['03/04/2024'], ['2024-04-03'], { locale: 'en-US', ...as('date', { format: 'dd/MM/yyyy' }) });
    reads(['1.234'], [1234], { locale: 'de' });
    reads(['1,234'], [1234], { locale: 'en' });
  });

  describe('and otherwise stays text', () => {
    keeps(['03/04/2024', '05/06/2024'], ['ambiguous-date']);
    keeps(['03/04/2024'], ['ambiguous-date'], as('date'));
    keeps(['03/04/2024'], ['ambiguous-date'], { locale: 'ja' });
    keeps(['1,234', '5'], ['ambiguous-number']);
    keeps(['1.234'], ['ambiguous-number']);
  });

  it('is reported with the column and the cause', async () => {
    const { warnings } = await readColumn(['01/01/2024', '03/04/2024']);
    assert.match(warnings[0].message, /"value".*03\/04\/2024.*day or the month/);
  });

  it('has a decimal point in a file with commas', async () => {
    assert.deepEqual((await readTable('id,weight\n1,1.234')).rows, [{ id: 1, weight: 1.234 }]);
  });

  it('is reported if another column contradicts the locale', async () => {
    const table = await readTable('from,to\n03/04/2024,13/04/2024', { locale: 'en-US' });
    assert.deepEqual(codesOf(table), ['ambiguous-date']);
    assert.equal(table.warnings[0].column, 'from');
  });
});

describe('a declared type', () => {
  reads(['007', '1.234'], [7, 1.234], as('number'));
  reads(['1', '9007199254740993'], [1, '9007199254740993'], as('number'), ['type-mismatch']);
  reads(['20240310', '2024-03-10T00:00:00Z'], ['2024-03-10', '2024-03-10'], as('date'));
  reads(['2024-03-10 08:00'], ['2024-03-10T08:00:00'], as('date'), ['type-mismatch']);
  reads(['2024-03-10'], ['2024-03-10T00:00:00'], as('datetime'));
  reads(['255:10:10', '-0:01', '1500'], [918_610_000, -60_000, 1500], as('duration'));
  keeps(['12', ' padded ', ' '], [], as('text'));

  it('keeps a value that does not fit, and reports its row and column', async () => {
    const { values, warnings } = await readColumn(['1,5', 'lots', '2,5'], as('number'));
    assert.deepEqual(values, [1.5, 'lots', 2.5]);
    const message = 'Row 3, column "value": "lots" is not a number, and was kept as it is.';
    assert.deepEqual(warnings, [
      { code: 'type-mismatch', message, row: 3, rowIndex: 1, column: 'value', value: 'lots' },
    ]);
  });

  it('counts the warnings that are too many to list', async () => {
    const { warnings } = await readColumn(Array(1200).fill('lots'), as('number'));
    assert.equal(warnings.length, 1001);
    assert.equal(warnings.at(-1).message, '200 more warnings are not listed.');
  });
});

describe('text', () => {
  reads([' Oslo ', '  indented', 'Mu\u0308nster'], ['Oslo', '  indented', 'Münster'], {}, ['trimmed-text']);
  keeps(['null', 'Null']);
  keeps(['1', '', 'NULL', ' x ', '2024-03-10'], [], { infer: false });
});
