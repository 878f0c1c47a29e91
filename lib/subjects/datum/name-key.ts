/** A name without what notations disagree on: case, accents, spacing and ESRI's prefix. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/^d_| ensemble$|[^a-z0-9+]/g, '');
