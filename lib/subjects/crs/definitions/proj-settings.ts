// The syntax of a PROJ string: +name=value, and angles in degrees, minutes and seconds.
import { badDefinition, quoted } from './model.js';

/** Remembers which were read, so that no other is passed over. */
export class ProjSettings {
  private readonly values = new Map<string, string>();
  private readonly unread = new Set<string>();

  constructor(text: string) {
    const words = text
      .replace(/\+title=[^+]*/, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([=,]) ?/g, '$1')
      .trim()
      .split(' ');
    for (const word of words) {
      const [, name, value = ''] = /^\+?([^=]*)(?:=(.*))?$/.exec(word) as RegExpExecArray;
      if ((this.values.get(name) ?? value) !== value)
        throw badDefinition(`The parameter ${quoted(`+${name}`)} is given twice`);
      this.values.set(name, value);
      this.unread.add(name);
    }
  }

  text(name: string): string | undefined {
    this.unread.delete(name);
    return this.values.get(name);
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  /** An angle may be written as 46d57'8.66"N. */
  number(name: string, text = this.text(name)): number | undefined {
    if (text === undefined) return undefined;
    if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.slice(0, 99)) && text.length < 99)
      return Number(text);
    const [, minus, degrees, minutes = 0, seconds = 0, side = ''] =
      /^(-?)([\d.]{1,20})(?:[d°](?:([\d.]{1,20})'?)?(?:(?<=')([\d.]{1,20})"?)?)?([NSEW])?$/i.exec(
        text,
      ) ?? [];
    const value = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
    if (Number.isNaN(value))
      throw badDefinition(`The parameter +${name} must be a number, but is ${quoted(text)}`);
    return Boolean(minus) !== /[SW]/i.test(side) ? -value : value;
  }

  choice<T>(name: string, choices: Readonly<Record<string, T>>): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (Object.hasOwn(choices, text)) return choices[text];
    throw badDefinition(
      `The parameter +${name} must be one of ${Object.keys(choices).join(', ')}, but is ${quoted(text)}`,
      'UNSUPPORTED',
    );
  }

  refuseUnread(): void {
    for (const name of this.unread)
      throw badDefinition(
        `The parameter ${quoted(`+${name}`)} is not understood here. Remove it, if it changes nothing`,
        'UNSUPPORTED',
      );
  }
}
