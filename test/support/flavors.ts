export const posix = { flavor: "posix" } as const;
export const win32 = { flavor: "win32" } as const;
export const slash = { flavor: "slash" } as const;
export const url = { flavor: "url" } as const;
