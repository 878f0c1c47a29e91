/** An NTv2 file. Each subgrid is in whole degrees, and `shift(lat, lon)` gives arcseconds north and east. */
export function ntv2(subgrids, isLittle = true) {
  const records = [];
  function record(name, value, write) {
    const view = new DataView(new ArrayBuffer(16));
    const bytes = new Uint8Array(view.buffer);
    bytes.set(Buffer.from(name.padEnd(8) + (write ? '' : value.padEnd(8))));
    if (write) view[write](8, value, isLittle);
    records.push(bytes);
    return view;
  }
  const each = (values, write) =>
    Object.entries(values).forEach(([name, value]) => record(name, value, write));
  each({ NUM_OREC: 11, NUM_SREC: 11, NUM_FILE: subgrids.length }, 'setInt32');
  each({ GS_TYPE: 'SECONDS', VERSION: 'NTv2.0', SYSTEM_F: 'OLD', SYSTEM_T: 'NEW' });
  each({ MAJOR_F: 6378137, MINOR_F: 6356752, MAJOR_T: 6378137, MINOR_T: 6356752 }, 'setFloat64');
  subgrids.forEach(({ south, west, north, east, step, shift, parent = 'NONE' }, i) => {
    each({ SUB_NAME: `G${i}`, PARENT: parent, CREATED: '', UPDATED: '' });
    const bounds = {
      S_LAT: south,
      N_LAT: north,
      E_LONG: -east,
      W_LONG: -west,
      LAT_INC: step,
      LONG_INC: step,
    };
    for (const [name, degrees] of Object.entries(bounds))
      record(name, 3600 * degrees, 'setFloat64');
    record('GS_COUNT', ((north - south) / step + 1) * ((east - west) / step + 1), 'setInt32');
    for (let lat = south; lat <= north; lat += step) {
      for (let lon = east; lon >= west; lon -= step) {
        const [up, across] = shift(lat, lon);
        const node = record('', '');
        [up, -across, 0, 0].forEach((value, k) => node.setFloat32(4 * k, value, isLittle));
      }
    }
  });
  record('END', '');
  return Buffer.concat(records);
}
