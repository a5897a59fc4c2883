// The one door to the reactivity engine, so that it can be replaced without touching other layers.
import { pauseTracking, resetTracking, track, trigger } from '@vue/reactivity';
import { link } from './link.js';

link.engine = { pauseTracking, resetTracking, track, trigger };

export {
  ReactiveEffect,
  computed,
  isReactive,
  isRef,
  markRaw,
  reactive,
  shallowReadArray,
  shallowRef,
  toRaw,
  triggerRef,
  unref,
  type ShallowRef,
} from '@vue/reactivity';
