/** The Earth's mean radius in metres, (2a + b) / 3 of WGS84: the default sphere. */
export const MEAN_RADIUS = 6371008.8;
