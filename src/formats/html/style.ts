/** One list of days serves both shapes: stacked on a phone, and set side by side as a grid where there is room. */
export const STYLE = `
:root{color-scheme:light dark;--paper:#fff;--ink:#14181f;--quiet:#4d5562;--rule:#d9dde3;--link:#0b5c8f;--tint:100%}
@media screen and (prefers-color-scheme:dark){
  :root{--paper:#14181f;--ink:#eef1f5;--quiet:#c2c8d2;--rule:#363d49;--link:#8ecbf3;--tint:13%}
}
*{box-sizing:border-box}
body{margin:0 auto;max-width:76rem;padding:1rem;background:var(--paper);color:var(--ink);font:1rem/1.35 system-ui,sans-serif;overflow-wrap:anywhere}
h1{margin:0;font-size:1.35rem}
h2{margin:1.25rem 0 .6rem;font-size:1.2rem}
h3{margin:1.1rem 0 .4rem;font-size:1rem}
p,ol,ul{margin:0;padding:0;list-style:none}
a{color:var(--link)}
header p,small,.when,.free{color:var(--quiet)}
header .caution{margin-top:.75rem;padding:.5rem .75rem;border:2px solid;border-radius:.4rem;color:var(--ink)}
nav ul{display:flex;flex-wrap:wrap;gap:.5rem}
nav a,.back{display:block;min-width:3.2rem;padding:.7rem .9rem;border:1px solid var(--rule);border-radius:.5rem;text-align:center;text-decoration:none}
.week{display:none;scroll-margin-top:100vh}
.week:target{display:block}
body:has(.week:target) nav{display:none}
.top{display:flex;align-items:baseline;justify-content:space-between;gap:1rem}
.back{flex:none}
.bells{display:none}
.day li{display:flex;gap:.6rem;margin-bottom:.3rem}
.when{flex:0 0 5.4rem;padding-top:.35rem;font-variant-numeric:tabular-nums}
.when b{color:var(--ink)}
small{display:block;font-size:.82rem}
.lesson{flex:1;min-width:0;padding:.35rem .55rem;border-inline-start:3px solid var(--edge);border-radius:.3rem;background:color-mix(in srgb,var(--fill) var(--tint),var(--paper));print-color-adjust:exact}
@media (min-width:50rem),print{
  .days{display:grid;grid-template:auto repeat(var(--periods),minmax(2.6rem,auto))/6rem;grid-auto-columns:minmax(8.5rem,1fr);grid-auto-flow:column;gap:4px;overflow-x:auto}
  .day,.bells,.day ol{display:grid;grid-template-rows:subgrid;grid-row:1/-1}
  .day ol,.bells{grid-row:2/-1}
  .day ol{grid-template-columns:100%}
  .day h3{margin:0;padding:.4rem;border-bottom:1px solid var(--rule);text-align:center}
  .day li{grid-area:var(--row)/1/span var(--rows);margin:0;margin-inline-start:calc(100%*var(--from));width:calc(100%*var(--share))}
  .day .when{position:absolute;clip-path:inset(50%)}
  .free{display:none}
  .lesson{font-size:.9rem}
  .shared .lesson{padding-inline:.25rem;font-size:.76rem}
  .shared .lesson small{font-size:.72rem}
}
@media print{
  @page{size:landscape}
  nav,.back{display:none}
  .days{grid-auto-columns:1fr}
  body:not(:has(.week:target)) .week{display:block;break-after:page}
}
`.replace(/\n\s*/g, '');
