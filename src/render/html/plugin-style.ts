/** CSS for what plugins show: banners, charts, heat maps, and Meta Bind's fields and buttons. */
export const PLUGIN_STYLE = `
.banner img { display: block; width: 100%; height: min(14rem, 35vw); border-radius: 8px; object-fit: cover; object-position: var(--banner-position, center) }
.chart, .heatmap { margin: 1em 0 }
.chart table { max-height: 24rem; overflow: auto; font-variant-numeric: tabular-nums }
.heatmap { color: var(--text-muted); font-size: .75rem }
.heatmap figcaption { font-weight: 600 }
.heatmap-months, .heatmap-days { display: grid; grid-template-columns: repeat(54, minmax(0, 1fr)); gap: min(2px, .25vw) }
.heatmap-days { grid-auto-flow: column; grid-template-rows: repeat(7, auto) }
.heatmap-days i { aspect-ratio: 1; border-radius: 20% }
.heatmap .level-0 { background: #8882 }
${[30, 52, 76, 100].map((share, index) => `.heatmap .level-${index + 1} { background: color-mix(in srgb, var(--color-green) ${share}%, transparent) }`).join("\n")}
.inert-input, .inert-button { padding: .1em .55em; border: 1px solid var(--background-modifier-border); border-radius: 5px; box-decoration-break: clone }
.inert-input:empty { padding-inline: 1.5em }
.inert-button { display: inline-block; margin-block: .15em; background: var(--interactive-normal); font-size: .875em }
`;
