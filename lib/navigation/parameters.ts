export const SPHERE_PARAMETERS = { radius: 1, quarterTurn: 1 } as const;
