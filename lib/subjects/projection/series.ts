// From an ellipsoid to the coefficients of native/kernels/projection/krueger.h.
import {
  CONFORMAL_TO_GEODETIC,
  CONFORMAL_TO_RECTIFYING,
  LARGEST_FLATTENING,
  RECTIFYING_TO_CONFORMAL,
} from '../../generated/projection.js';
import { checkNumber, type Kernel, type ParametersOf, type Twin } from '../../runtime/index.js';
import { checkEllipsoid, type Ellipsoid } from '../geodetic/index.js';
import { PROJECTION_PARAMETERS, SERIES_SIZES } from './parameters.js';

type SeriesName = 'rise' | 'slant' | 'toRectifying' | 'fromRectifying' | 'toGeodetic';
type Series = Readonly<Record<SeriesName, Float64Array>>;

export type MapGrid = Omit<ParametersOf<typeof PROJECTION_PARAMETERS>, SeriesName> & Series;

const TERMS = SERIES_SIZES.terms;
const UPS_SCALE = 0.994;

export function atFlattening(table: readonly number[], n: number): Float64Array {
  const width = table.length / TERMS;
  return Float64Array.from({ length: TERMS }, (_, k) => {
    const row = table.slice(k * width, (k + 1) * width);
    return n ** (k + 1) * row.reduceRight((inner, c) => c + n * inner);
  });
}

/** The Taylor series in s of exp δ, where δ = e atanh(e s), from (1 − e² s²) y′ = e² y. */
function exponentialSeries(e2: number): number[] {
  const y = [1, e2];
  for (let k = 1; y.length < 2 * TERMS; k++) y.push((e2 * (y[k] + (k - 1) * y[k - 1])) / (k + 1));
  return y;
}

function seriesOf(f: number): Series {
  const n = f / (2 - f);
  const y = exponentialSeries(f * (2 - f));
  return {
    rise: Float64Array.from({ length: TERMS }, (_, k) => (k ? y[2 * k] : 0) - y[2 * k + 1]),
    slant: Float64Array.from({ length: TERMS }, (_, k) => y[2 * k] - (k ? y[2 * k - 1] : 0)),
    toRectifying: atFlattening(CONFORMAL_TO_RECTIFYING, n),
    fromRectifying: atFlattening(RECTIFYING_TO_CONFORMAL, n),
    toGeodetic: atFlattening(CONFORMAL_TO_GEODETIC, n),
  };
}

let latest: { f: number; series: Series } | undefined;

export function checkMapEllipsoid(name: string, ellipsoid: unknown): Ellipsoid {
  const { a, f } = checkEllipsoid(ellipsoid, name);
  return {
    a,
    f: checkNumber(`${name}.f`, f, 0, LARGEST_FLATTENING, 'at most 1/150 for this projection'),
  };
}

/** The radius at which the north polar stereographic puts the equator, for a true scale at the pole. */
export function polarRadius({ a, f }: Ellipsoid, scale: number): number {
  const e = Math.sqrt(f * (2 - f));
  return (2 * scale * a) / ((1 - f) * Math.exp(e * Math.atanh(e)));
}

/** A grid with its origin at (0, 0). `name` is what messages call the ellipsoid. */
export function gridOn(name: string, ellipsoid: unknown, scale: number): MapGrid {
  const { a, f } = checkMapEllipsoid(name, ellipsoid);
  if (latest?.f !== f) latest = { f, series: seriesOf(f) };
  const n = f / (2 - f);
  // The rectifying radius is a (1 + n²/4 + n⁴/64 + n⁶/256 + …) / (1 + n).
  const excess = (n ** 2 / 4 + n ** 4 / 64 + n ** 6 / 256 - n) / (1 + n);
  return {
    radius: scale * a + scale * a * excess,
    lon0: 0,
    falseEasting: 0,
    falseNorthing: 0,
    zone: -1,
    hemisphere: 0,
    polarRadius: polarRadius({ a, f }, UPS_SCALE),
    ...latest.series,
  };
}

export const gridKernel = (name: string, twin: Twin<MapGrid>): Kernel<MapGrid> => ({
  name,
  struct: PROJECTION_PARAMETERS,
  twin,
});
