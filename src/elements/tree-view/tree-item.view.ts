import { html, nothing, type TemplateResult } from 'lit';
import type { TreeNode } from '../../data/tree/nodes.js';
import { expanderIcon, indent } from '../../dom/expander.js';
import { checkIcon, minusIcon } from '../../dom/action-icons.js';
import { icon } from '../../dom/icons.js';
import type { Translator } from '../../locale/messages.js';
import type { InputContext } from './tree-input.js';
import type { TreeMessage } from './tree-view.messages.js';

/** One line. The items lie side by side, so that any run of them can be rendered; ARIA attributes give the nesting. */
export function renderItem<Row extends object>(
  { tree, view, selection }: InputContext<Row>,
  node: TreeNode<Row>,
  index: number,
  content: unknown,
  t: Translator<TreeMessage>,
): TemplateResult {
  const [state, error, selected] = [tree.stateOf(node), tree.errorOf(node), selection.stateOf(node)];
  const cascades = selection.mode === 'cascade';
  const tick = html`<span class="tick" part="check" ?data-on=${!!selected}>
    ${selected ? icon(selected === 'mixed' ? minusIcon : checkIcon) : nothing}
  </span>`;
  return html`<div
    class=${view.isAway(index) ? 'item parked' : 'item'}
    part=${selected === true ? 'item selected' : 'item'}
    role="treeitem"
    tabindex=${index === view.active ? 0 : -1}
    data-line=${index}
    aria-level=${node.level + 1}
    aria-posinset=${node.position}
    aria-setsize=${node.siblings}
    aria-expanded=${state ? tree.isOpen(node) : nothing}
    aria-busy=${state === 'loading' || nothing}
    aria-selected=${cascades ? nothing : (selected ?? nothing)}
    aria-checked=${cascades ? selected! : nothing}
    ${indent(node.level)}
  >
    <span class="expander" part="expander" data-state=${state ?? nothing}>${state && expanderIcon(state)}</span>
    ${selection.takesSeveral && selected !== undefined ? tick : nothing}
    <span class="content">${content}</span>
    ${
      error &&
      html`<span class="failure" part="error" role="alert" title=${error.message}>
          ${t('failed', { message: error.message })}
        </span>
        <button class="retry" tabindex="-1">${t('retry')}</button>`
    }
  </div>`;
}
