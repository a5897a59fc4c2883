import { expect } from 'chai';
import { LitElement } from 'lit';
import { LocaleController } from '../../../src/dom/locale-controller.js';
import { addMessages } from '../../../src/locale/app-messages.js';
import { defineMessages } from '../../../src/locale/messages.js';
import { expectAccessible } from '../support/accessibility.js';
import { fixture, settle, textOf } from '../support/fixture.js';
import { expectNoLeaks } from '../support/leaks.js';

const messages = defineMessages('probe', { rows: { one: '{count} row', other: '{count} rows' } });

customElements.define(
  'locale-probe',
  class extends LitElement {
    language = new LocaleController(this, messages);
    render() {
      return this.language.t('rows', { count: 1200 });
    }
  },
);

describe('LocaleController', () => {
  it('follows the nearest lang out of a shadow root, as it changes', async () => {
    const host = await fixture('<div lang="en"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<locale-probe></locale-probe>';
    await settle();
    expect(textOf(host)).to.equal('1,200 rows');
    host.lang = 'de_DE';
    await settle();
    expect(textOf(host)).to.equal('1.200 rows');
    await expectAccessible(await fixture('<locale-probe></locale-probe>'));
  });

  it('shows a replaced message at once, for regional locales too', async () => {
    const probe = await fixture('<locale-probe lang="sv-FI"></locale-probe>');
    addMessages('sv', { 'bz.probe.rows': { other: '{count} rader' } });
    await settle();
    expect(textOf(probe)).to.equal('1 200 rader');
  });

  it('leaves no observer behind', () =>
    expectNoLeaks(async () => (await fixture('<locale-probe></locale-probe>')).remove()));
});
