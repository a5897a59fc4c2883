import { expect } from 'chai';
import '../../../src/elements/button/define.js';
import '../../../src/elements/text-box/define.js';
import { expectAccessible } from '../support/accessibility.js';
import { devTools, isChromium } from '../support/commands.js';
import { fixture, query, recordEvents, settle, until } from '../support/fixture.js';
import { click, press, type } from '../support/input.js';
import { expectNoLeaks } from '../support/leaks.js';

async function mount(attributes = 'type="submit" name="do" value="save"') {
  const form = await fixture(`<form><fieldset><input name="a"><bz-text-box name="b"></bz-text-box>
    <bz-button ${attributes}>Save</bz-button></fieldset></form>`);
  const sent: string[] = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(String(new URLSearchParams(new FormData(form, event.submitter) as any)));
  });
  const button = form.querySelector('bz-button');
  return { form, button, sent, clicks: recordEvents(button, 'click') };
}

describe('a button', () => {
  it('is grey in forced colours while it is disabled, also if it is a filled one', async function () {
    if (!isChromium) this.skip();
    await devTools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
    try {
      const colourOf = async (attributes) => getComputedStyle(query((await mount(attributes)).button, '.button')).color;
      const grey = await colourOf('disabled');
      expect(await colourOf('variant="primary" disabled')).to.equal(grey);
      expect(await colourOf('variant="danger" busy')).to.equal(grey);
      expect(await colourOf('variant="primary"')).not.to.equal(grey);
    } finally {
      await devTools('Emulation.setEmulatedMedia', { features: [] });
    }
  });

  it('is pressed by mouse, Enter and Space, and by default leaves its form alone', async () => {
    const { button, sent, clicks } = await mount('');
    await click(button);
    await press('Enter', 'Space');
    expect([clicks.length, sent]).to.deep.equal([3, []]);
  });

  it('submits its name and value, for a click and for click()', async () => {
    const { button, sent, clicks } = await mount();
    await click(button);
    button.value = 'other';
    button.click();
    expect([clicks.length, sent]).to.deep.equal([2, ['a=&b=&do=save', 'a=&b=&do=other']]);
  });

  it('is the default button for Enter in any field, also after its text is replaced', async () => {
    const { form, button, sent, clicks } = await mount();
    button.textContent = 'Store';
    for (const field of form.querySelectorAll('input, bz-text-box')) {
      field.focus();
      await press('Enter');
    }
    expect([clicks.length, sent]).to.deep.equal([2, ['a=&b=&do=save', 'a=&b=&do=save']]);
  });

  it('does not submit if the click is prevented, but does if it is only stopped', async () => {
    const { form, button, sent } = await mount();
    form.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(button);
    await settle();
    expect(sent).to.have.length(0);
    form.addEventListener('click', (event) => event.stopPropagation());
    await click(button);
    await until(() => sent.length === 1);
  });

  it('submits for the click that makes it busy, then ignores presses but keeps its focus and size', async () => {
    const { form, button, sent, clicks } = await mount();
    const width = button.offsetWidth;
    button.addEventListener('click', () => (button.busy = true));
    await click(button);
    await click(button);
    await press('Enter');
    expect([document.activeElement, button.offsetWidth]).to.deep.equal([button, width]);
    await expectAccessible(button);
    form.querySelector('input').focus();
    await press('Enter');
    expect([clicks.length, sent]).to.deep.equal([1, ['a=&b=&do=save']]);
  });

  for (const owner of ['bz-button', 'fieldset']) {
    it(`does nothing while the ${owner} is disabled`, async () => {
      const { form, button, sent, clicks } = await mount();
      form.querySelector(owner).disabled = true;
      await settle();
      await click(button);
      form.querySelector('input').focus();
      await press('Enter');
      expect([clicks, sent]).to.deep.equal([[], []]);
      form.querySelector(owner).disabled = false;
      await settle();
      await click(button);
      expect(sent).to.have.length(1);
    });
  }

  it('is held back by an invalid field unless it has formnovalidate', async () => {
    const { form, button, sent } = await mount();
    form.querySelector('bz-text-box').required = true;
    await click(button);
    expect(sent).to.have.length(0);
    button.setAttribute('formnovalidate', '');
    await click(button);
    expect(sent).to.have.length(1);
  });

  it('resets a form', async () => {
    const { form, button } = await mount('type="reset"');
    const field = form.querySelector('bz-text-box');
    field.focus();
    await type('x');
    await click(button);
    expect(field.value).to.equal('');
  });

  it('closes a dialog with its value, from outside the form that it names', async () => {
    const dialog = await fixture(`<dialog><form id="f" method="dialog"></form>
      <bz-button type="submit" form="f" value="yes">Yes</bz-button></dialog>`);
    dialog.showModal();
    await click(dialog.querySelector('bz-button'));
    expect([dialog.open, dialog.returnValue]).to.deep.equal([false, 'yes']);
  });

  it('has one submitter when cloned', async () => {
    const { form, button } = await mount();
    const clone = form.appendChild(button.cloneNode(true));
    await settle();
    expect(clone.querySelectorAll('button')).to.have.length(1);
  });

  it('is accessible in every variant, and named by aria-label', async () => {
    const buttons = ['default', 'primary', 'danger', 'quiet'].map((v) => `<bz-button variant="${v}">Go</bz-button>`);
    const page = await fixture(`<div><bz-button aria-label="Close">×</bz-button>${buttons.join('')}</div>`);
    expect(query(page, 'button').ariaLabel).to.equal('Close');
    await expectAccessible(page);
  });

  it('leaves nothing behind', () =>
    expectNoLeaks(async () => {
      const { form, button } = await mount();
      button.click();
      form.remove();
    }));
});
