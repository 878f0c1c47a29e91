import type { Twin } from '../backend/kernel.js';
import { angleUnit, RADIANS } from '../math/angle-unit.js';
import { atan2OfNormal } from '../math/atan2.js';
import { Leg } from './leg.js';

const leg = /* @__PURE__ */ new Leg();

export const distanceTwin: Twin = (points, outputs, count, parameters) => {
  const diameter = 2 * parameters[0];
  const unit = angleUnit(parameters[1]);
  const distance = outputs[0];
  for (let i = 0; i < count; i++) {
    leg.measure(points, 0, 2, i, unit);
    distance[i] =
      diameter * atan2OfNormal(Math.sqrt(leg.haversine), Math.sqrt(leg.havercosine), RADIANS);
  }
};
