// The library's messages advise settings. Advice that the page cannot take gives way to its own.

// Marks for settings. A file's text cannot pass for one, since messages escape its control characters.
const [READING, GRID, SAME_DATUM] = ['\x01', '\x02', '\x03'];
const NAMES: Partial<Record<string, string>> = {
  from: '“Input system”',
  epoch: '“Epoch”',
  geoid: 'EGM96',
  grids: GRID,
  assumeSameDatum: SAME_DATUM,
};
const MARK = `[${READING}${GRID}${SAME_DATUM}]`;
const BREAK = '[.:;] ';
/** From the start of the clause that has a mark to the end of its sentence. */
const ADVICE = new RegExp(`${BREAK}(?:(?!${BREAK}).)*?${MARK}.*?(?=\\.(?: |$)|$)`, 'gm');
/** The page gives these settings to every conversion, so it is no news that one has no effect. */
const IDLE = new RegExp(`^(?:${NAMES.epoch}|${SAME_DATUM}) `);
/** The kinds of position, as the ends of a route. */
const ON_WGS84 = /(?<=from )(?:geodetic|ecef|utm|mgrs)(?= to EPSG)|(?<=EPSG:\d+ to )geodetic/g;

export const nameOfSetting = (setting: string): string => NAMES[setting] ?? READING;

/** `hint` says how to have the input read in another way. */
export function inPageWords(all: readonly string[], hint?: string): string[] {
  const messages = all.filter((message) => !IDLE.test(message));
  const hints = Object.entries({
    [READING]: hint,
    [GRID]: 'This page takes no grid files; the library does.',
    [SAME_DATUM]: 'To go on regardless, tick “Assume the same datum” under “Route options”.',
  }).flatMap(([mark, text]) => (text && messages.some((one) => one.includes(mark)) ? text : []));
  const reworded = messages.map((message) =>
    message
      .replace(ADVICE, '')
      .replace(new RegExp(MARK, 'g'), 'a setting')
      .replace(ON_WGS84, 'WGS84')
      .replace(/, but received undefined$/, '. It is under “Route options”.'),
  );
  return [...reworded, ...hints];
}
