// The series of the projections, each from one auxiliary latitude x to another:
//
//   x + sin 2x Σ pₖ cosᵏ 2x,    where pₖ = nᵏ⁺¹ Pₖ(n) and n is the third flattening.
//
// That is Krüger's sum of sines as a polynomial. The pₖ are found by collocation on a few
// ellipsoids, and each Pₖ is interpolated between those.
import { Real, solve } from '../../lib/subjects/minimax/real.js';
import { SERIES_SIZES } from '../../lib/subjects/projection/parameters.js';
import { fitted, type Table } from '../tables.js';

const TERMS = SERIES_SIZES.terms;
const ELLIPSOIDS = 6;
const LARGEST_FLATTENING = 1 / 150;
const PI = Real.acos(-1);

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

type Latitudes = Record<'geodetic' | 'conformal' | 'rectifying' | 'authalic', Real>;

/** ∫ (1 − e² sin² t)^(−3/2) dt from 0 to φ, by the binomial series. */
function meridianArc(e2: Real, phi: Real): Real {
  const [sin, cos] = [phi.sin(), phi.cos()];
  let [sum, moment, weight] = [phi, phi, new Real(1)];
  for (let k = 1; k <= 30; k++) {
    const boundary = sin.pow(2 * k - 1).times(cos);
    moment = Real.sub(moment.times(2 * k - 1), boundary).div(2 * k);
    weight = Real.mul(weight, e2.times(2 * k + 1)).div(2 * k);
    sum = sum.plus(weight.times(moment));
  }
  return sum;
}

function latitudesOn(n: Real): Latitudes[] {
  const e2 = n.times(4).div(n.plus(1).pow(2));
  const e = e2.sqrt();
  const perArc = PI.div(2).div(meridianArc(e2, PI.div(2)));
  const zone = (sin: Real): Real =>
    sin.div(e2.times(sin.pow(2)).neg().plus(1)).plus(e.times(sin).atanh().div(e));
  return upTo(TERMS).map((i) => {
    const geodetic = PI.times(i + 1).div(2 * (TERMS + 1));
    const sin = geodetic.sin();
    const isometric = sin.atanh().minus(e.times(e.times(sin).atanh()));
    const rectifying = meridianArc(e2, geodetic).times(perArc);
    const authalic = zone(sin)
      .div(zone(new Real(1)))
      .asin();
    return { geodetic, conformal: isometric.sinh().atan(), rectifying, authalic };
  });
}

function interpolate(xs: readonly Real[], ys: readonly Real[]): Real[] {
  const powers = xs.map((x) => upTo(xs.length).map((k) => x.pow(k)));
  return solve(powers, ys) as Real[];
}

const largestN = LARGEST_FLATTENING / (2 - LARGEST_FLATTENING);
const thirdFlattenings = upTo(ELLIPSOIDS).map((i) =>
  Real.sin(PI.times(2 * i + 1).div(4 * ELLIPSOIDS))
    .pow(2)
    .times(largestN),
);
const samples = thirdFlattenings.map(latitudesOn);

function series(name: string, from: keyof Latitudes, to: keyof Latitudes): Table {
  const onEach = samples.map((rows) =>
    interpolate(
      rows.map((row) => row[from].times(2).cos()),
      rows.map((row) => row[to].minus(row[from]).div(row[from].times(2).sin())),
    ),
  );
  const values = upTo(TERMS).flatMap((k) => {
    const scaled = thirdFlattenings.map((n, i) => onEach[i][k].div(n.pow(k + 1)));
    // Each power of n makes two more digits needless.
    return interpolate(thirdFlattenings, scaled).map((c, power) =>
      Number(c.toPrecision(Math.max(3, 17 - 2 * (k + power)))),
    );
  });
  const comment = [`From ${from} latitude to ${to}: P₀ to P₇, of ${ELLIPSOIDS} coefficients each.`];
  return { name, comment, values, cpp: false };
}

const sinhExcess = upTo(16).map((k) => upTo(2 * k + 3).reduce((c, i) => c.div(i + 1), new Real(1)));

export const tables: Table[] = [
  {
    name: 'largestFlattening',
    comment: ['The series are fitted from a sphere up to this.'],
    values: LARGEST_FLATTENING,
    cpp: false,
  },
  series('conformalToRectifying', 'conformal', 'rectifying'),
  series('rectifyingToConformal', 'rectifying', 'conformal'),
  series('conformalToGeodetic', 'conformal', 'geodetic'),
  series('geodeticToConformal', 'geodetic', 'conformal'),
  series('geodeticToAuthalic', 'geodetic', 'authalic'),
  series('authalicToGeodetic', 'authalic', 'geodetic'),
  fitted('sinhTail', 'sinh η ≈ η + η³ P(η²); the error is divided by η.', {
    f: (x) => sinhExcess.reduceRight((inner, c) => c.plus(x.times(inner))),
    interval: [0, 0.5],
    powers: upTo(6),
    weight: (x) => x,
  }),
];
