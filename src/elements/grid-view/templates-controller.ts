import type { ReactiveController } from 'lit';
import { LazyModule } from '../../data/deferred.js';
import type { RenderFunction } from '../../dom/content.js';
import type { GridContext } from './features/feature.js';
import type { ModuleLoader } from './module-loader.js';

const binder = new LazyModule(() => import('./bound-template.js'));
const renderNothing = (): void => {};

/** Follows the columns and templates among the grid's children. */
export class TemplatesController implements ReactiveController {
  readonly #grid: GridContext;
  readonly #modules: ModuleLoader;
  #observer: MutationObserver | undefined;

  constructor(grid: GridContext, modules: ModuleLoader) {
    this.#grid = grid;
    this.#modules = modules;
    grid.host.addController(this);
  }

  hostConnected(): void {
    const { host } = this.#grid;
    const matters = (node: Node): boolean => /^(BZ-COLUMN|TEMPLATE)$/.test(node.nodeName);
    this.#observer = new MutationObserver((changes) => {
      if (changes.some((change) => [...change.addedNodes, ...change.removedNodes].some(matters))) host.requestUpdate();
    });
    this.#observer.observe(host, { childList: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** The render function for a child `<template>` with this slot name; `''` is one with none. It is blank until the binder has come. */
  renderer(parent: Element, slot: string): RenderFunction<object> | undefined {
    const template = [...parent.children].find((child) => child instanceof HTMLTemplateElement && child.slot === slot);
    if (!template) return undefined;
    return this.#modules.get(binder)?.boundTemplate(this.#grid, template as HTMLTemplateElement) ?? renderNothing;
  }
}
