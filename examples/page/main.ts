// Everything from a file or the keyboard reaches the document as textContent, never as markup.
import 'pelorus/wasm';
import { backendInfo } from 'pelorus';
import { MOST_ROWS, tableOf } from './forms.js';
import { plot } from './plot.js';
import { race } from './race.js';
import { readFile, readTyped, type Positions } from './read.js';

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

function fill(table: HTMLTableElement, rows: readonly (readonly string[])[]): void {
  table.replaceChildren();
  rows.forEach((cells, i) => {
    const row = table.insertRow();
    for (const text of cells)
      row.appendChild(document.createElement(i ? 'td' : 'th')).textContent = text;
  });
}

let latest = 0;

async function show(source: string, read: () => Positions | Promise<Positions>): Promise<void> {
  const mine = ++latest;
  byId('results').hidden = true;
  byId('error').textContent = '';
  try {
    const positions = await read();
    if (mine !== latest) return;
    const { length } = positions.lat;
    byId('title').textContent =
      `${source}: ${length.toLocaleString('en')} position${length > 1 ? 's' : ''}`;
    byId('notes').textContent = [
      'Degrees and metres on WGS84. Sea level is the EGM96 geoid.' +
        (positions.height.some(Number.isNaN) ? ' X, Y and Z take a missing height as 0.' : '') +
        (length > MOST_ROWS ? ` The table has the first ${MOST_ROWS}.` : ''),
      ...positions.warnings,
    ].join('\n');
    fill(byId('table'), tableOf(positions));
    plot(byId('plot'), positions);
    byId('results').hidden = false;
  } catch (error) {
    if (mine === latest) byId('error').textContent = `${source}: ${(error as Error).message}`;
  }
}

const showTyped = (): Promise<void> =>
  show('Typed', () => readTyped(byId<HTMLInputElement>('typed').value));

function showFile(file: File | undefined): void {
  if (file) void show(file.name, () => readFile(file));
}

async function showRace(): Promise<void> {
  const button = byId<HTMLButtonElement>('race');
  button.disabled = true;
  byId('verdict').textContent = 'Running…';
  const times = await race();
  const rows = [...times].map(([name, ns]) => [name, ns.toFixed(1), (1e3 / ns).toFixed(1)]);
  fill(byId('times'), [['ECEF to geodetic', 'ns a point', 'Million a second'], ...rows]);
  const ratio = Number(times.get('typescript')) / Number(times.get('wasm'));
  byId('verdict').textContent = times.has('wasm')
    ? `WebAssembly is ${ratio.toFixed(1)} times as fast here.`
    : `Only TypeScript ran: ${backendInfo().unavailable.wasm}`;
  button.disabled = false;
}

byId('form').addEventListener('submit', (event) => {
  event.preventDefault();
  void showTyped();
});
byId('file').addEventListener('change', () => showFile(byId<HTMLInputElement>('file').files?.[0]));
byId('race').addEventListener('click', showRace);
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  showFile(event.dataTransfer?.files[0]);
});
void showTyped();
