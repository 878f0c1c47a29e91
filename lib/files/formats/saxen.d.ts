// The part of saxen that we use. It has no types of its own.
declare module 'saxen' {
  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Record<string, string | undefined>) => void,
    ): this;
    on(
      event: 'closeTag' | 'text' | 'cdata' | 'attention' | 'comment' | 'question',
      listener: (text: string) => void,
    ): this;
    on(event: 'error' | 'warn', listener: (error: Error) => void): this;
    write(text: string): this;
    end(): void;
  }
}
