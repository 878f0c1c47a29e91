// What the reference shows. All text is Markdown.

export interface Field {
  readonly name: string;
  readonly type: string;
  readonly isOptional: boolean;
  readonly description: string;
}

/** A function, class, method or constant. */
export interface Item {
  readonly name: string;
  readonly usage: readonly string[];
  readonly description: string;
  /** The units and limits of the arguments and the result. */
  readonly facts: readonly string[];
  readonly options: readonly Field[];
  readonly errors: readonly string[];
  readonly example: string;
  /** What its source should say, and does not. */
  readonly faults: readonly string[];
}

export interface Entry {
  /** As it is imported. */
  readonly name: string;
  readonly description: string;
  readonly items: readonly Item[];
}

export interface NamedType {
  readonly name: string;
  readonly description: string;
  /** For a type that is not a list of fields. */
  readonly definition?: string;
  readonly fields: readonly Field[];
}
