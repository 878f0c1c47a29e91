declare module 'ecef-projector' {
  const projector: {
    project(lat: number, lon: number, height: number): [number, number, number];
    unproject(x: number, y: number, z: number): [number, number, number];
  };
  export default projector;
}

declare module 'geodesy/latlon-ellipsoidal.js' {
  export class Cartesian {
    constructor(x: number, y: number, z: number);
    toLatLon(): { lat: number; lon: number; height: number };
  }
}
