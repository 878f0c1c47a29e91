// Converts the input as the controls say, and shows its progress and then its results or its fault.
import type { Job } from './convert.js';
import { csvOf, save } from './download.js';
import { byId, element, fill } from './elements.js';
import { fileInput, type Input } from './input.js';
import { plot } from './plot.js';
import { preview, type Preview } from './preview.js';
import { chooseSystem, describeSystem } from './systems.js';
import { typedInput } from './typed.js';

const valueOf = (id: string): string => byId<HTMLInputElement>(id).value;
const onProgress = (share: number): void =>
  void (byId<HTMLProgressElement>('progress').value = share);

let latest = new AbortController();
let redraw = (): void => {};
new ResizeObserver(() => redraw()).observe(byId('plot'));
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => redraw());

const chosenRoute = (): Job['route'] => ({
  epoch: valueOf('epoch') ? Number(valueOf('epoch')) : undefined,
  assumeSameDatum: byId<HTMLInputElement>('same-datum').checked,
});

function showResults(name: string, result: Preview): void {
  const { length } = result.lat;
  byId('title').textContent =
    `${name}: ${length.toLocaleString('en')} position${length > 1 ? 's' : ''}`;
  fill(byId('table'), result.table);
  byId('views').classList.toggle('lone', length === 1);
  byId('results').hidden = false;
  redraw = () => plot(byId('plot'), result);
  redraw();
}

function showNotes(notes: readonly string[], warnings: readonly string[]): void {
  byId('notes').replaceChildren(
    ...notes.map((text) => element('li', text)),
    ...warnings.map((text) => element('li', text, 'warning')),
  );
}

function setBusy(isBusy: boolean): void {
  byId('busy').hidden = !isBusy;
  onProgress(0);
}

/** Without a file, the typed position. It ends any conversion that is still running. */
export async function show(file: File | undefined): Promise<void> {
  latest.abort();
  const { signal } = (latest = new AbortController());
  const name = file?.name ?? 'Typed';
  const warnings = new Set<string>();
  let input: Input | undefined;

  async function attempt(work: () => Promise<void>): Promise<void> {
    byId('error').textContent = '';
    setBusy(true);
    try {
      await work();
    } catch (error) {
      if (signal.aborted) return;
      const messages = [(error as Error).message, ...warnings];
      byId('error').textContent = `${name}: ${(input?.reword(messages) ?? messages).join('\n')}`;
    }
    setBusy(false);
  }

  byId('results').hidden = true;
  await attempt(async () => {
    const [from, to] = ['from', 'to'].map((id) => chooseSystem(valueOf(id)));
    const systems = [...new Set([from, to])].flatMap((one) => (one ? describeSystem(one) : []));
    input = file ? fileInput(file, from) : typedInput(valueOf('typed'), from);
    const job: Job = {
      input,
      to,
      route: chosenRoute(),
      signal,
      onProgress,
      warn: (text) => void warnings.add(text),
    };
    const result = await preview(job);
    signal.throwIfAborted();
    if (result.lat.length === 0) throw new Error('There is no position to show.');
    const tell = (): void =>
      showNotes([...result.notes, ...systems], job.input.reword([...warnings]));
    tell();
    showResults(name, result);

    byId('download').onclick = async () => {
      if (!byId('busy').hidden) return;
      await attempt(async () => {
        const csv = await csvOf(job);
        signal.throwIfAborted();
        save(csv, `${name.replace(/(\.\w+)?(\.gz)?$/, '')}-converted.csv`);
        tell();
      });
    };
  });
}
