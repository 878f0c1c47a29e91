// The three ways to come by a converter.
import { checkChoice, readRequest } from '../../runtime/index.js';
import type { Ellipsoid, Geodetic, NVectorPosition } from '../geodetic/index.js';
import { checkDomain, checkLimits, checkTolerance } from './checks.js';
import { converterFor, type Converter } from './converter.js';
import { FORMS, type Domain, type Form, type Limits } from './design.js';
import { Fitter } from './fitter.js';
import { denseGrid } from './measure.js';
import { load, type SavedDesign } from './saved.js';
import { findDesign } from './search.js';

interface Request {
  /** The lowest and highest height to cover, in metres. */
  heights: readonly [number, number];
  /** The default is `ellipsoids.WGS84`. */
  ellipsoid?: Ellipsoid;
}

export interface DesignRequest extends Request {
  /** The largest error to allow along the ground, in metres. */
  horizontal: number;
  /** The largest error to allow in height, in metres. */
  vertical: number;
  /** `{ lat, lon, height }`, the default, or `{ nx, ny, nz, height }`. */
  output?: 'geodetic' | 'nVector';
}

export interface NilssonRequest extends Request {
  /** The form of the approximation, as Nilsson names it. */
  form: Form;
  /** The degree limits of its polynomials, in the paper's symbols. */
  limits: Limits;
  /** What ω and μ are polynomials in. The paper's is 'radius'; its §9 suggests the other. */
  variable?: Domain['variable'];
}

/**
 * Generates the cheapest ECEF converter, among Nilsson's forms, that meets both tolerances over the
 * heights.
 *
 * @throws RangeError if none does; the message gives the best that is possible.
 * @usage `(request) => Converter`
 * @example
 * const converter = designConverter({ heights: [-500, 15000], horizontal: 5, vertical: 1 });
 * converter.form; // 'sin+'
 * converter.maxError.horizontal < 5; // true
 */
export function designConverter(
  request: DesignRequest & { output: 'nVector' },
): Converter<NVectorPosition>;
export function designConverter(
  request: DesignRequest & { output?: 'geodetic' },
): Converter<Geodetic>;
export function designConverter(request: DesignRequest): Converter<Geodetic | NVectorPosition>;
export function designConverter(request: unknown): unknown {
  const given = readRequest(request, ['heights', 'horizontal', 'vertical', 'ellipsoid', 'output']);
  const domain = checkDomain(given, 'inverseRadius');
  const tolerances = {
    horizontal: checkTolerance('horizontal', given.horizontal),
    vertical: checkTolerance('vertical', given.vertical),
  };
  const output = checkChoice('output', given.output ?? 'geodetic', ['geodetic', 'nVector']);
  const forms = FORMS.filter((form) => (form === 'nVector') === (output === 'nVector'));
  return converterFor(findDesign(domain, forms, tolerances));
}

/**
 * Generates one given member of Nilsson's family of ECEF converters, fitted as in section 4 of the
 * paper.
 *
 * @throws RangeError for an unknown form, or heights or limits out of range.
 * @usage `(request) => Converter`
 * @example
 * const limits = { L: 2, latitude: [2, 1], height: [2, 0] };
 * nilssonConverter({ form: 'nVector', limits, heights: [-5000, 100000] }).maxError.vertical; // 0.36
 */
export function nilssonConverter(
  request: NilssonRequest & { form: 'nVector' },
): Converter<NVectorPosition>;
export function nilssonConverter(
  request: NilssonRequest & { form: Exclude<Form, 'nVector'> },
): Converter<Geodetic>;
export function nilssonConverter(request: NilssonRequest): Converter<Geodetic | NVectorPosition>;
export function nilssonConverter(request: unknown): unknown {
  const given = readRequest(request, ['heights', 'form', 'limits', 'variable', 'ellipsoid']);
  const domain = checkDomain(given, given.variable ?? 'radius');
  const form = checkChoice('form', given.form, FORMS);
  const limits = checkLimits(form, given.limits);
  const approximation = {
    ...domain,
    form,
    polynomials: new Fitter(domain).polynomials(form, limits),
  };
  const { horizontal, vertical } = denseGrid(domain).bound(approximation);
  return converterFor({
    ...approximation,
    limits,
    maxError: { horizontal, vertical },
    defers: false,
  });
}

/**
 * The converter that `JSON.stringify` saved, as text or parsed, without fitting it again. For a
 * saved n-vector design, write `loadConverter<NVectorPosition>`.
 *
 * @throws TypeError for text that is not JSON.
 * @throws RangeError for a design that does not meet its own `maxError`.
 * @usage `(saved: string | SavedDesign) => Converter`
 * @example
 * const saved = JSON.stringify(designConverter({ heights: [0, 0], horizontal: 200, vertical: 20 }));
 * loadConverter(saved).heights; // [0, 0]
 */
export function loadConverter<Position extends Geodetic | NVectorPosition = Geodetic>(
  saved: string | SavedDesign,
): Converter<Position> {
  return converterFor(load(saved));
}
