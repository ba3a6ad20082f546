export const K: Record<string, number> = {
  t1: 0.1, rise: 0.16, decay: 0.007, focus: 0.55, inv0: 0.06, inv1: 0.4, val0: 0.02, val1: 0.28, longest: 4,
  hot: 0.3, cold: 0.1, H: 0.7, C: 0.22, P: 0.25, melt: 0.25, lam: 5, up: 0.006, down: 0.01, rise2: 0.2, decay2: 0.012, focus2: 0.33, wfocus: 0.45, wrise: 0.02, wdecay: 0.012,
  rlong: 1.5, rday: 0.15, rpat: 1, rcls: 0, log: 0,
};
