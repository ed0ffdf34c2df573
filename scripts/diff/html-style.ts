export const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 80rem; margin: 0 auto; padding: 1rem }
h1 { font-size: 1.4rem; margin: .3rem 0 } h2 { font-size: 1.15rem; margin: 1.6rem 0 .4rem; break-after: avoid }
header p, header ul, header ol { margin: .4rem 0 } header h2 { font-size: 1rem; margin: .4rem 0 0 }
.overview { display: flex; flex-wrap: wrap; gap: 0 3rem } .overview ul, .overview ol { padding-left: 1.3rem }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 .6rem; font-size: .8rem; color: #555; margin: .5rem 0 }
dd { margin: 0; overflow-wrap: anywhere } a { color: #0b4f9e }
form { display: flex; flex-wrap: wrap; gap: .4rem 1.2rem; padding: .5rem .6rem; background: #f0f0f0; position: sticky; top: 0; z-index: 1 }
select { font: inherit; max-width: 16rem }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: .4rem .6rem; border-top: 1px solid #ccc; text-align: left; vertical-align: top; overflow-wrap: anywhere }
thead th { color: #555; font-weight: 400; border: 0 } .entry th { font-weight: 500 }
.place th { background: #f0f0f0 } .place { break-after: avoid } .beside > *, .more > * { border: 0; padding-top: 0 }
tr { break-inside: avoid; scroll-margin-top: 6rem } section { scroll-margin-top: 3rem } tr:target { background: #fff8dc }
small { display: block; color: #555; font-weight: 400 } small a, code { color: inherit; font-family: monospace }
del { background: #ffdcdc } ins { background: #d5f5dc } .to-sign strong, #reduction h2, #possible h2 { color: #a30000 }
summary { cursor: pointer; color: #555; font-size: .85rem } details ul { margin: .2rem 0; font-size: .85rem }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem } .sides > div { min-width: 0 }
figure { margin: .4rem 0 } figcaption { font-size: .8rem; color: #555 } svg { outline: 1px solid #ccc }
svg rect { fill: #ffb300; fill-opacity: .25; stroke: #c77700 }
main { counter-reset: shown } .entry:not(.beside, .more) { counter-increment: shown }
.shown { color: #555 } .shown::before { content: counter(shown) }
@media screen and (max-width: 45rem) {
  form { position: static } thead { display: none } table, tbody, tr, th, td { display: block }
  th, td { border: 0; padding: .15rem 0 } .place th { padding: .3rem } td:empty { display: none }
  .entry:not(.beside, .more) { border-top: 1px solid #ccc; padding: .5rem 0 }
  td[data-label]::before { content: attr(data-label) ": "; color: #555 } .sides { grid-template-columns: 1fr }
}
@media print {
  @page { margin: 12mm } body { font-size: 8.5pt; line-height: 1.25; padding: 0 } h1 { font-size: 13pt } h2, header h2 { font-size: 10.5pt; margin-top: 8pt }
  th, td { padding: 2pt 4pt } dl { font-size: 7.5pt } a { color: inherit; text-decoration: none }
  form { position: static } form:not(:has(option:checked:not([value=""]))), .more:not(:has([open])), .with-pictures { display: none }
  body:not(:has(#print-pictures:checked)) .pictures { display: none }
}`;
