import { instantAt } from './dates.js';
import type { Format } from './values.js';

const day: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'numeric', day: 'numeric' };
const time: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit' };
const seconds: Intl.DateTimeFormatOptions = { ...time, second: '2-digit' };

const shortCodes: Record<string, Intl.DateTimeFormatOptions> = {
  d: day,
  D: { dateStyle: 'long' },
  g: { ...day, ...time },
  G: { ...day, ...seconds },
  t: time,
  T: seconds,
};

/** Reads a date format as Intl options, unless it is a pattern. */
export function dateOptions(format: Format): Intl.DateTimeFormatOptions | undefined {
  return typeof format === 'object' ? format : Object.hasOwn(shortCodes, format) ? shortCodes[format] : undefined;
}

/** Formats wall times. `timeZone` matters only to a format that names the zone. */
export function dateFormatter(
  options: Intl.DateTimeFormatOptions,
  locale: string,
  timeZone?: string,
): (wall: number) => string {
  const namesZone = options.timeZoneName || options.timeStyle === 'long' || options.timeStyle === 'full';
  const intl = new Intl.DateTimeFormat(locale, { ...options, timeZone: namesZone ? timeZone : 'UTC' });
  return (wall) => intl.format(namesZone ? instantAt(wall, timeZone) : wall);
}
