export const MAX_GLOB_LENGTH = 65_536;
