// Horizontal offsets in PROJ's Geodetic TIFF Grids profile. Each directory is a subgrid.
import type { Subgrid } from '../../datum/index.js';
import type { Refuse } from './checks.js';
import { directoriesOf, type Directory } from './tiff.js';

const TAGS = {
  subfile: 254,
  scale: 33550,
  tiePoint: 33922,
  keys: 34735,
  metadata: 42112,
  noData: 42113,
};
const [MODEL_KEY, GEOGRAPHIC, RASTER_KEY, PIXEL_IS_POINT] = [1024, 2, 1025, 2];
const ARCSECONDS_IN: Readonly<Record<string, number>> = {
  'arc-second': 1,
  degree: 3600,
  radian: 648_000 / Math.PI,
};

/** GDAL's items, by name or as `name/sample`. */
function metadataOf(directory: Directory): Map<string, string> {
  const items = directory
    .text(TAGS.metadata)
    .matchAll(/<Item name="([^"<]*)"(?: sample="(\d+)")?[^<>]*>([^<]*)</g);
  return new Map(
    [...items].map(([, name, sample, value]) => [sample ? `${name}/${sample}` : name, value]),
  );
}

function subgridOf(directory: Directory, metadata: Map<string, string>, refuse: Refuse): Subgrid {
  const { width: columns, height: rows, samples } = directory;
  const [type = 'HORIZONTAL_OFFSET', method = 'bilinear'] = [
    metadata.get('TYPE'),
    metadata.get('interpolation_method'),
  ];
  if (type !== 'HORIZONTAL_OFFSET' || method !== 'bilinear' || samples < 2)
    throw refuse(
      `holds ${samples < 2 ? 'one number a node' : `${method} ${type}`}, and only bilinear HORIZONTAL_OFFSET is applied`,
      'UNSUPPORTED',
    );
  const keys = directory.values(TAGS.keys);
  const key = (id: number): number =>
    keys[keys.findIndex((value, i) => i % 4 === 0 && i > 0 && value === id) + 3];
  if (key(MODEL_KEY) !== GEOGRAPHIC)
    throw refuse('is not a grid of latitude and longitude', 'UNSUPPORTED');
  const [lonStep, latStep] = directory.values(TAGS.scale);
  const [tieColumn, tieRow, , tieLon, tieLat] = directory.values(TAGS.tiePoint);
  const toNode = key(RASTER_KEY) === PIXEL_IS_POINT ? 0 : 0.5;
  const noData = Math.fround(parseFloat(directory.text(TAGS.noData)));

  const described = (description: string): string | undefined =>
    [...metadata].find(
      ([name, value]) => name.startsWith('DESCRIPTION/') && value === description,
    )?.[0];
  const bands = ['latitude_offset', 'longitude_offset'].map((description, usual) => {
    const sample = Number(
      described(description)?.split('/')[1] ?? (metadata.has('DESCRIPTION/0') ? NaN : usual),
    );
    const item = (name: string): string | undefined => metadata.get(`${name}/${sample}`);
    const perUnit =
      ARCSECONDS_IN[item('UNITTYPE') ?? 'arc-second'] *
      (item('positive_value') === 'west' ? -1 : 1);
    if (!(sample < samples && perUnit)) throw refuse(`has no ${description} in a unit of angle`);
    return {
      sample,
      perUnit,
      scale: Number(item('SCALE') ?? 1),
      offset: Number(item('OFFSET') ?? 0),
    };
  });
  function fill(nodes: Float32Array): void {
    bands.forEach(({ sample, perUnit, scale, offset }, field) =>
      directory.readSample(sample, (row, column, value) => {
        nodes[2 * ((rows - 1 - row) * columns + column) + field] =
          value === noData ? NaN : (value * scale + offset) * perUnit;
      }),
    );
  }
  return {
    south: tieLat - (rows - 1 + toNode - tieRow) * latStep,
    west: tieLon + (toNode - tieColumn) * lonStep,
    latStep,
    lonStep,
    rows,
    columns,
    fill,
  };
}

export function readGeoTiff(view: DataView, refuse: Refuse): Subgrid[] {
  // Overviews and masks are marked as subfiles.
  const directories = directoriesOf(view, refuse).filter(
    (directory) => (directory.first(TAGS.subfile, 0) & ~2) === 0,
  );
  const share = directories.reduce(
    (sum, { width, height, capacity }) => sum + (8 * width * height) / capacity,
    0,
  );
  if (share > 1) throw refuse('is damaged: it declares more nodes than its bytes can hold');
  // Later directories may leave out what the first has said.
  const first = directories.length > 0 ? metadataOf(directories[0]) : [];
  return directories.map((directory) =>
    subgridOf(directory, new Map([...first, ...metadataOf(directory)]), refuse),
  );
}
