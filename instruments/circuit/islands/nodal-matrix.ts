/**
 * The conductance matrix of an island, and its solution by Gaussian elimination. It works in place
 * and allocates nothing, since Newton's method factors it millions of times. It has a row and a
 * column for each rail too, which spares stamping any special case, and which solving leaves out.
 */
export class NodalMatrix {
  readonly unknowns: number;
  readonly width: number;
  readonly cells: Float64Array;
  private readonly pivots: Int32Array;

  constructor(unknowns: number) {
    this.unknowns = unknowns;
    this.width = unknowns + 2;
    this.cells = new Float64Array(this.width ** 2);
    this.pivots = new Int32Array(unknowns);
  }

  clear(): void {
    // For a matrix this small, a loop is faster than `fill`.
    const { cells } = this;
    for (let i = 0; i < cells.length; i++) cells[i] = 0;
  }

  copy(other: NodalMatrix): void {
    const { cells } = this;
    for (let i = 0; i < cells.length; i++) cells[i] = other.cells[i];
  }

  /** The current from `from` to `to` grows by `siemens` for each volt of `plus` over `minus`. */
  vary(from: number, to: number, plus: number, minus: number, siemens: number): void {
    if (from === to || plus === minus) return;
    const { cells, width } = this;
    cells[from * width + plus] += siemens;
    cells[from * width + minus] -= siemens;
    cells[to * width + plus] -= siemens;
    cells[to * width + minus] += siemens;
  }

  factor(): void {
    const { cells, width, unknowns, pivots } = this;
    for (let k = 0; k < unknowns; k++) {
      let pivot = k;
      for (let row = k + 1; row < unknowns; row++) {
        if (Math.abs(cells[row * width + k]) > Math.abs(cells[pivot * width + k])) pivot = row;
      }
      pivots[k] = pivot;
      const top = k * width;
      for (let column = 0; pivot !== k && column < unknowns; column++) {
        const cell = cells[top + column];
        cells[top + column] = cells[pivot * width + column];
        cells[pivot * width + column] = cell;
      }
      // Rounding can swallow a path of gigaohms that lies beside one of milliohms.
      if (cells[top + k] === 0) cells[top + k] = 1e-12;
      for (let row = top + width; row < unknowns * width; row += width) {
        if (cells[row + k] === 0) continue;
        const share = (cells[row + k] /= cells[top + k]);
        for (let column = k + 1; column < unknowns; column++) {
          cells[row + column] -= share * cells[top + column];
        }
      }
    }
  }

  /** Turns the currents fed into the nets into their voltages. Call `factor` first. */
  solve(vector: Float64Array): void {
    const { cells, width, unknowns, pivots } = this;
    for (let row = 0; row < unknowns; row++) {
      let sum = vector[pivots[row]];
      vector[pivots[row]] = vector[row];
      for (let column = 0; column < row; column++)
        sum -= cells[row * width + column] * vector[column];
      vector[row] = sum;
    }
    for (let row = unknowns - 1; row >= 0; row--) {
      let sum = vector[row];
      for (let column = row + 1; column < unknowns; column++) {
        sum -= cells[row * width + column] * vector[column];
      }
      vector[row] = sum / cells[row * width + row];
    }
  }

  /** The volts that one amp into a net would raise it by. Call `factor` first. */
  ohmsAt(slot: number): number {
    const vector = new Float64Array(this.width);
    vector[slot] = 1;
    this.solve(vector);
    return Math.abs(vector[slot]);
  }
}
