export const CHAIN_SIZES = { steps: 24, program: 400 } as const;

/** The program holds each step's kind, and then its parameters. */
export const CHAIN_PARAMETERS = {
  steps: 1,
  /** 1 if the third result is the third input. */
  keepsHeight: 1,
  program: CHAIN_SIZES.program,
} as const;
