export const K: Record<string, number> = ((globalThis as any).K ??= {});
