type Point = { lat: number; lon: number };

export function distanceError(from: Point, to: Point, distance: number): number;
export function courseError(from: Point, to: Point, course: number): number;
export function trueDistance(from: Point, to: Point): number;
