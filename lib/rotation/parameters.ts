/** −1 for column-major matrices, and otherwise 1. Kernels put it on a matrix's skew part. */
export const LAYOUT_PARAMETERS = { sign: 1 } as const;

export const EXP_PARAMETERS = { degree: 1, sign: 1 } as const;

/** `which` counts α, β, γ and δ from 0. */
export const COEFFICIENT_PARAMETERS = { degree: 1, which: 1 } as const;

export const ONE_MATRIX_PARAMETERS = { ...LAYOUT_PARAMETERS, matrix: 9 } as const;
