// Everything from a file or the keyboard reaches the document as textContent, never as markup.

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export const element = (tag: string, textContent: string, className = ''): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent, className });

export function fill(table: HTMLTableElement, rows: readonly (readonly string[])[]): void {
  table.replaceChildren();
  rows.forEach((cells, i) =>
    table.insertRow().append(...cells.map((text) => element(i ? 'td' : 'th', text))),
  );
}
