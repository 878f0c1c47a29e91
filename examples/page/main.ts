// Joins the controls to what they do.
import 'pelorus/wasm';
import { backendInfo } from 'pelorus';
import { byId, fill } from './elements.js';
import { race } from './race.js';
import { show } from './show.js';
import { searchSystems } from './systems.js';

const MOST_SUGGESTIONS = 50;

/** The input, unless it is the typed one. It is read again when a setting changes. */
let file: File | undefined;

function showFile(chosen: File | undefined): void {
  if (chosen) void show((file = chosen));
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
  void show((file = undefined));
});
const chooser = byId<HTMLInputElement>('file');
chooser.addEventListener('change', () => {
  showFile(chooser.files?.[0]);
  // Or the same file, chosen again, would be no change.
  chooser.value = '';
});
for (const id of ['from', 'to', 'epoch', 'same-datum'])
  byId(id).addEventListener('change', () => void show(file));
for (const field of ['from', 'to'].map(byId<HTMLInputElement>)) {
  field.addEventListener('input', () => {
    const labels = searchSystems(field.value).slice(0, MOST_SUGGESTIONS);
    field.list?.replaceChildren(...labels.map((label) => new Option(label)));
  });
}
byId('race').addEventListener('click', showRace);
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  showFile(event.dataTransfer?.files[0]);
});
void show(file);
