// More paths for `icon`. A bundler loads a module whole, so those that a plain grid does not draw are kept apart.
export const checkIcon = 'm3 8.5 3.5 3.5L13 4.5';
export const closeIcon = 'm4 4 8 8M12 4l-8 8';
export const downloadIcon = 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11';
export const minusIcon = 'M4 8h8';
export const plusIcon = 'M3 8h10M8 3v10';
export const retryIcon = 'M13.5 8a5.5 5.5 0 1 1-1.8-4.1L13.5 5.5M13.5 2v3.5H10';
export const searchIcon = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.3 7.8 3.2 3.2';
export const uploadIcon = 'M8 10.5v-8M4.5 5.5 8 2l3.5 3.5M2.5 13.5h11';
