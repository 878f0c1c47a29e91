/** The text of a finals2000A file: a row of UT1 − UTC, x, y and perhaps dX and dY for each day from `start`. */
export const finals = (start, days) =>
  days
    .map(([dut1, x = 0, y = 0, dX, dY], i) => {
      const cell = (value, width, decimals) => (value?.toFixed(decimals) ?? '').padStart(width);
      const mjd = cell(start / 86_400_000 + 40587 + i, 8, 2);
      const pole = `I ${cell(x, 9, 6)} 0.000010 ${cell(y, 9, 6)} 0.000010`;
      return (
        `25 1 1 ${mjd} ${pole}  I${cell(dut1, 10, 7)} 0.0000100`.padEnd(97) +
        `${cell(dX, 9, 3)}${''.padEnd(10)}${cell(dY, 9, 3)}\n`
      );
    })
    .join('');
