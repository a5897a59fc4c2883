import { LazyModule } from '../../data/deferred.js';

export type Extras = typeof import('./extras.js');

export const extras = new LazyModule<Extras>(() => import('./extras.js'));
