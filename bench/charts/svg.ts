export const [OURS, THEIRS, GREY] = ['#1660a5', '#d1691b', '#6e7781'];

type Attributes = Readonly<Record<string, string | number>>;

export function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toFixed(1) : value}"`,
  );
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export const text = (x: number, y: number, words: string, style: Attributes = {}): string =>
  element(
    'text',
    { x, y, dy: '0.35em', ...style },
    words.replace(/&/g, '&amp;').replace(/</g, '&lt;'),
  );

/** On white, so that it reads on a dark page too. */
export function picture(width: number, height: number, parts: readonly string[]): string {
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  const content = ['', element('rect', { width, height, fill: '#fff' }), ...parts, ''].join('\n');
  return `${element('svg', { ...frame, 'font-family': 'sans-serif', 'font-size': 13 }, content)}\n`;
}
