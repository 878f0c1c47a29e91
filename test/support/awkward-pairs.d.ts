type Points = { lat: Float64Array; lon: Float64Array };

export const PAIR_KINDS: string[];
export function awkwardPairs(kind: string, count: number, seed?: number): [Points, Points];
