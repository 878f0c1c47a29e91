// The columns that stand between `records` and a kernel, in borrowed scratch.
import { runBatch, type Batch } from '../backend/batch.js';
import { borrow, giveBack } from '../backend/scratch.js';
import type { Engine } from '../backend/select.js';
import { View, watchArrays, type Scale } from '../backend/view.js';
import type { Field } from './field.js';
import { gatherer, type Slice } from './gather.js';
import type { Literal } from './literal.js';
import type { Member } from './sources.js';

export class RecordTable {
  /** All of them come before the kernel, so a bad item is found before anything is written. */
  readonly gathers: Slice[] = [];
  make: Slice | undefined = undefined;
  private readonly pitch: number;
  private readonly memory: Float64Array;
  private next = 0;

  constructor(
    private readonly count: number,
    columns: number,
  ) {
    // Padded apart, so that columns do not collide in the cache.
    this.pitch = count + 24;
    this.memory = borrow(columns * this.pitch);
  }

  addInputs(member: Member, fields: readonly Field[], metres: number): View[] {
    const { at, keys } = member.argument;
    this.gathers.push(gatherer(member, fields, metres, this.memory, this.next, this.pitch));
    return keys.map((_, f) => this.column(fields[at + f].scale));
  }

  /** The outputs, and the list that `make` fills from them. */
  addOutputs(literal: Literal, scales: readonly (Scale | undefined)[]): [View[], unknown[]] {
    const { memory, next, pitch } = this;
    const list = new Array<unknown>(this.count);
    this.make = (first, end) => literal.makeAll(list, first, end, memory, next, pitch);
    return [scales.map((scale) => this.column(scale)), list];
  }

  run(batch: Batch, engine: Engine): void {
    // An item's getter could take away another argument's buffer.
    const checkArrays = watchArrays([...batch.inputs, ...batch.outputs]);
    for (const gather of this.gathers) gather(0, this.count);
    checkArrays();
    runBatch(batch, engine);
    this.make?.(0, this.count);
    this.release();
  }

  release(): void {
    giveBack(this.memory);
  }

  private column(scale: Scale | undefined): View {
    this.next += this.pitch;
    return new View(this.memory, this.next - this.pitch, 1, 1, scale);
  }
}
