import { expect } from 'chai';
import { describe, it } from 'node:test';
import { DAY, isoDateTime, isoDay } from '../../../src/locale/dates.js';
import { createFormatter } from '../../../src/locale/formatter.js';
import { createParser } from '../../../src/locale/parse.js';
import { fc } from '../../support/property.js';

const locales =
  'en-US en-GB en-IN de de-AT de-CH fr fr-CA es ca pt-BR cs pl ru fi sv da hu tr el ar-EG he fa hi bn th vi ja ko zh-CN zh-TW';

function expectReadings(options, readings: Record<string, unknown>) {
  const parse = createParser({ locale: 'en-US', ...options });
  const actual = Object.fromEntries(Object.keys(readings).map((text) => [text, parse(text)]));
  expect(actual).to.deep.equal(readings);
}

function expectRoundTrip(options, values: fc.Arbitrary<unknown>) {
  for (const locale of locales.split(' ')) {
    const [show, parse] = [createFormatter({ ...options, locale }), createParser({ ...options, locale })];
    const check = (value) => void expect(parse(show(value)), `${locale}: ${show(value)}`).to.equal(value);
    fc.assert(fc.property(values, check), { numRuns: 30 });
  }
}

describe('parsing numbers', () => {
  const hundredths = fc.integer().map((count) => count / 100);
  for (const format of [undefined, 'n2', 'c', 'p0', '#,##0.00 kg', '€ #,##0.00']) {
    it(`reads back what the format ${format} shows, in every locale`, () =>
      expectRoundTrip({ type: 'number', format, currency: format === 'c' ? 'EUR' : undefined }, hundredths));
  }

  it('reads accounting amounts', () =>
    expectRoundTrip(
      { type: 'number', currency: 'USD', format: { style: 'currency', currencySign: 'accounting' } },
      hundredths,
    ));

  it('takes the ways in which people write a number', () => {
    expectReadings(
      { type: 'number' },
      { ' 1,234.5 ': 1234.5, '.5': 0.5, '5.': 5, '+7': 7, '−7': -7, '7-': -7, '(7)': -7 },
    );
    expectReadings({ type: 'number' }, { '1e3': 1000, '１２３': 123, '٤٢': 42, '-0': 0, '1 000': 1000, ' ': null });
    expectReadings({ type: 'number', locale: 'cs' }, { '1 234,5': 1234.5, '73.4': 73.4 });
    expectReadings({ type: 'number', currency: 'USD' }, { $5: 5, '5 usd': 5, '-$5': -5, '$-5': -5, '€5': undefined });
  });

  it('refuses text where a guess would change the amount', () => {
    const bad = [
      '1,5',
      '0,500',
      '1,23',
      '1.2.3',
      '12abc',
      '0x10',
      'Infinity',
      '1e999',
      '-',
      '.',
      '-5-',
      '5%',
      '9007199254740993',
    ];
    expectReadings({ type: 'number' }, Object.fromEntries(bad.map((text) => [text, undefined])));
    expectReadings({ type: 'number', locale: 'de' }, { '73.4': undefined, '73,4': 73.4, '1.234': 1234 });
  });

  it('keeps every typed digit of a percentage', () =>
    expectReadings({ type: 'number', format: 'p0' }, { '7': 0.07, '12.345 %': 0.12345 }));
});

describe('parsing dates', () => {
  const days = fc.integer({ min: -20_000, max: 40_000 }).map((day) => isoDay(day * DAY));
  const seconds = fc.integer({ min: -1e9, max: 2e9 }).map((second) => isoDateTime(second * 1000));
  for (const format of ['d', 'D', 'dd.MM.yyyy', 'yyyyMMdd', 'd MMMM yyyy']) {
    it(`reads back the days that ${format} shows, in every locale`, () =>
      expectRoundTrip({ type: 'date', format }, days));
  }
  for (const format of ['G', 'dd/MM/yyyy hh:mm:ss tt']) {
    it(`reads back the times that ${format} shows, in every locale`, () =>
      expectRoundTrip({ type: 'datetime', format }, seconds));
  }

  it('takes ISO text, any separator, bare digits and month names', () => {
    const texts = [
      '2024-09-10',
      '2024/9/10',
      '9-10-2024',
      '9.10.24',
      '09102024',
      '091024',
      'sept 10, 2024',
      '10 Sep 2024',
      '2024-09-10T23:00-08:00',
    ];
    expectReadings({ type: 'date' }, Object.fromEntries(texts.map((text) => [text, '2024-09-10'])));
    expectReadings({ type: 'date', locale: 'fr' }, { '3 fevrier 2024': '2024-02-03', '3/2/2024': '2024-02-03' });
  });

  it('fills in this year, and the nearest century', () => {
    const year = new Date().getFullYear();
    const ending = (ahead) => `1/2/${String(year + ahead).slice(2)}`;
    expectReadings(
      { type: 'date' },
      { '1/2': `${year}-01-02`, [ending(20)]: `${year + 20}-01-02`, [ending(21)]: `${year - 79}-01-02` },
    );
  });

  it('refuses days that do not exist, and words that it does not know', () => {
    const bad = [
      'next week',
      '2/30/2024',
      '2023-02-29',
      '13/1/2024',
      '1/2/202',
      '5',
      'March 2024',
      '1/2/2024 soon',
      '1/2/2024 25:00',
    ];
    expectReadings({ type: 'date' }, Object.fromEntries(bad.map((text) => [text, undefined])));
  });

  it('reads times on either clock, and moves an offset into the zone', () =>
    expectReadings(
      { type: 'datetime', timeZone: 'Asia/Tokyo' },
      {
        '3/10/2024': '2024-03-10T00:00:00',
        '3/10/2024 2pm': '2024-03-10T14:00:00',
        '3/10/2024 12:05 am': '2024-03-10T00:05:00',
        '3/10/2024 14:30': '2024-03-10T14:30:00',
        '2024-03-10T20:00Z': '2024-03-11T05:00:00',
        '3/10/2024 14:30 am': undefined,
      },
    ));
});

describe('parsing other types', () => {
  it('reads back durations', () => expectRoundTrip({ type: 'duration' }, fc.integer()));
  it('reads booleans', () =>
    expectReadings({ type: 'boolean' }, { yes: true, No: false, TRUE: true, 0: false, maybe: undefined }));
  it('leaves text alone', () => expectReadings({}, { ' 007 ': ' 007 ', '': '' }));
  it('names an unknown type', () =>
    expect(() => createParser({ type: 'money' as any })).to.throw('"money" is not a type'));
});
