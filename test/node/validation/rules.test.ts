import { expect } from 'chai';
import { describe, it } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { addMessages } from '../../../src/locale/app-messages.js';
import { validate, Validation } from '../../../src/validation/validation.js';
import { fc } from '../../support/property.js';

const messageOf = async (value, rules, rest = {}, locale = 'en-US') =>
  (await validate({ value, ...rest }, { value: rules }, { locale }))[0]?.message;

describe('rules', () => {
  const cases = [
    [{ required: true }, [0, 'a', true, [1]], [null, undefined, '', '  ', NaN, [], false], 'Fill in this field.'],
    [{ type: 'number' }, [1.5, '12.50', null], ['ten', Infinity, {}], 'Enter a number.'],
    [{ type: 'date' }, ['2024-02-29', new Date(0), ''], ['next week', '2023-02-29'], 'Enter a date.'],
    [
      { email: true },
      ['a@b.co', 'jiří+x@příklad.cz', ''],
      ['a', 'a@b', 'a b@c.de', 'a@b..c', 'a@b.c.', 'a@-b.c', 'a@b.c\n'],
      'Enter an email address, such as name@example.com.',
    ],
    [{ minLength: 2 }, ['ab', ''], ['a', '😀'], 'Use at least 2 characters.'],
    [{ maxLength: 1 }, ['😀'], ['ab', 12], 'Use at most 1 character.'],
    [{ minLength: 2 }, [[1, 2]], [[1], []], 'Give at least 2 items.'],
    [{ min: 0 }, [0, '3', null], [-0.1, '-2', 'x'], 'Enter 0 or more.'],
    [{ max: 1000, format: 'c', currency: 'USD' }, [1000], [1000.01], 'Enter $1,000.00 or less.'],
    [{ max: '2024-05-09' }, ['2024-05-09T16:20'], ['2024-05-10'], 'Enter 5/9/2024 or earlier.'],
    [{ pattern: 'a|b+' }, ['a', 'bb'], ['ab', 'xa'], 'This is not in the expected format.'],
    [{ pattern: /b/g }, ['ab', 'ab'], ['a'], 'This is not in the expected format.'],
    [{ mask: '00-LL' }, ['12-ab', ''], ['12-a', '12-34'], 'Complete this field in the expected format.'],
    [{ check: (value) => value !== 3 }, [2], [3], 'This value is not allowed.'],
    [{ check: async (value) => (value ? undefined : 'Say something.') }, ['x'], [''], 'Say something.'],
    [{ min: 18, messages: { min: 'From {limit} years.' } }, [25], [2], 'From 18 years.'],
  ] as const;

  for (const [rules, good, bad, message] of cases) {
    it(`${Object.keys(rules)} says "${message}"`, async () => {
      for (const value of good) expect(await messageOf(value, rules), String(value)).to.equal(undefined);
      for (const value of bad) expect(await messageOf(value, rules), String(value)).to.equal(message);
    });
  }

  it('requires a field only when its condition holds', async () => {
    const rules = { required: (record) => record.paid };
    expect(await messageOf('', rules, { paid: false })).to.equal(undefined);
    expect(await messageOf('', rules, { paid: true })).to.equal('Fill in this field.');
  });

  it('compares with another field, and names it by its header', async () => {
    const rules = [
      { field: 'lines.*.from', header: 'Start' },
      { field: 'lines.*.to', compare: { op: 'ge', field: 'from' } },
    ] as const;
    const lines = [
      { from: '2024-03-10', to: '2024-03-10' },
      { from: '2024-03-10', to: '2024-03-09' },
      { from: '2024-03-10', to: null },
    ];
    expect(await validate({ lines }, rules)).to.deep.equal([
      { path: 'lines.1.to', message: 'This must not be before Start.' },
    ]);
  });

  it('holds a repeated password to the very same text', async () => {
    const rules = { compare: { op: 'eq', field: 'password' } };
    for (const value of ['', 'A01', 'a1']) {
      expect(await messageOf(value, rules, { password: 'a01' })).to.equal('This must be the same as Password.');
    }
    expect(await messageOf('a01', rules, { password: 'a01' })).to.equal(undefined);
  });

  it('agrees with JavaScript on comparisons and ranges of numbers', async () => {
    const oracle = { eq: (a, b) => a === b, ne: (a, b) => a !== b, lt: (a, b) => a < b, ge: (a, b) => a >= b };
    const number = fc.integer({ min: -5, max: 5 }).map((n) => n / 2);
    await fc.assert(
      fc.asyncProperty(number, number, number, fc.constantFrom(...Object.keys(oracle)), async (a, b, min, op) => {
        const message = await messageOf(a, { min, compare: { op, field: 'b' } }, { b });
        expect(message === undefined).to.equal(a >= min && oracle[op](a, b));
      }),
    );
  });

  it('reaches nested objects, missing ones, lists in lists and keys with dots', async () => {
    const model = { 'Qty. left': -1, address: null, groups: [{ tags: ['ok', ''] }, { tags: null }] };
    const rules = {
      'Qty. left': { min: 0 },
      'address.city': { required: true },
      'groups.*.tags.*': { required: true },
    };
    const paths = (await validate(model, rules)).map(({ path }) => path);
    expect(paths).to.deep.equal(['Qty. left', 'address.city', 'groups.0.tags.1']);
  });

  it('speaks the given language, in built-in messages and in own keys', async () => {
    addMessages('sv', { 'bz.validation.min': 'Minst {limit}.', taken: 'Upptaget.' });
    expect(await messageOf(1, { min: 1.5 }, {}, 'sv')).to.equal('Minst 1,5.');
    expect(await messageOf(1, { check: () => 'taken' }, {}, 'sv')).to.equal('Upptaget.');
  });

  it('names the field and the cause of a mistake in the rules', () => {
    const using = (rules) => () => new Validation({ code: rules }, {});
    expect(using({ requierd: true })).to.throw(
      'In the rules for "code": "requierd" is not a rule. Did you mean "required"?',
    );
    expect(using({ pattern: 'ab(c' })).to.throw('The pattern "ab(c" is malformed at position 3');
    expect(using({ pattern: 'a)(b' })).to.throw('position 2');
    expect(using({ compare: { op: 'gte', field: 'x' } })).to.throw('"gte" is not a comparison');
    expect(using({ mask: '00\\' })).to.throw(/In the rules for "code".*3/);
  });
});

describe('a Standard Schema', () => {
  const model = { name: '', lines: [{ quantity: 1 }, { quantity: 0 }] };
  const schemas = {
    Zod: z.object({
      name: z.string().min(1, 'No name'),
      lines: z.array(z.object({ quantity: z.number().min(1, 'Too few') })),
    }),
    Valibot: v.objectAsync({
      name: v.pipeAsync(
        v.string(),
        v.checkAsync(async (name) => name !== '', 'No name'),
      ),
      lines: v.array(v.object({ quantity: v.pipe(v.number(), v.minValue(1, 'Too few')) })),
    }),
  };
  for (const [name, schema] of Object.entries(schemas)) {
    it(`from ${name} gives errors by path`, async () => {
      expect(await validate(model, schema)).to.have.deep.members([
        { path: 'name', message: 'No name' },
        { path: 'lines.1.quantity', message: 'Too few' },
      ]);
    });
  }
});

describe("a grid's columns as rules", () => {
  it('passes over a column with no field', async () => {
    const columns = [
      { field: 'city', required: true },
      { name: 'edit', header: 'Edit' },
    ];
    expect((await validate({}, columns)).map(({ path }) => path)).to.deep.equal(['city']);
  });
});
