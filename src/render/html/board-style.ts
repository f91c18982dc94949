/** The hues of the six preset colours for canvas cards. */
const CARD_HUES = [355, 30, 48, 140, 180, 262];

/** CSS for canvases, a base's cards and Kanban columns, tabs and collapsed blocks. */
export const BOARD_STYLE = `
article > :is(p, ul, ol, blockquote) { max-width: 44rem }
.canvas-row { display: flex; flex-wrap: wrap; align-items: flex-start; gap: .9rem; margin: .9rem 0 }
.canvas-card, .canvas-group { box-sizing: border-box; flex: 1 1 auto; max-width: 100%; padding: .7rem 1rem; border: 1px solid var(--edge); border-radius: 8px; --edge: var(--background-modifier-border) }
.canvas-card { background: var(--background-primary) }
.canvas-group { padding: .7rem; background: #8881 }
:is(.canvas-card, .canvas-group, .kanban-column) > :first-child { margin-top: 0 }
:is(.canvas-card, .canvas-group, .kanban-column) > :last-child { margin-bottom: 0 }
.canvas-card > p:first-child + :is(h1, h2, h3, h4, h5, h6) { margin-top: .6em }
.canvas-group > :is(h2, h3, h4, h5, h6) { font-size: 1.1rem }
${CARD_HUES.map((hue, index) => `.color-${index + 1} { --tint: ${hue} }`).join("\n")}
:is(.canvas-card, .canvas-group)[class*=color-] { --edge: hsl(var(--tint) 70% 50%); background: hsl(var(--tint) 80% 50% / .08) }
.cards > ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(var(--card-width, min(10rem, 45%)), 100%), 1fr)); gap: .75rem; margin: 1em 0; padding: 0; list-style: none }
.cards > ul > li { min-width: 0; overflow: hidden; padding-bottom: .5rem; border: 1px solid var(--background-modifier-border); border-radius: 8px; background: var(--background-primary); font-size: .875rem }
.card-cover { position: relative; display: grid; place-items: center; text-align: center; aspect-ratio: 1 / var(--cover-height, 1); background: var(--background-secondary) }
.card-cover > :is(img, span) { position: absolute; width: 100%; height: 100%; object-fit: cover }
.whole-covers .card-cover > img { object-fit: contain }
.card-title, .card-field { display: block; padding: .4rem .7rem 0 }
.card-title { font-weight: 600 }
.card-label { display: block; color: var(--text-muted); font-size: .75rem }
.kanban { display: flex; align-items: flex-start; gap: .75rem; margin: 1em 0; overflow-x: auto }
.kanban-column { flex: 1 0 12rem; max-width: 20rem; min-width: 0; padding: .7rem; border-radius: 8px; background: var(--background-secondary) }
.kanban-column .cards > ul { grid-template-columns: 100%; gap: .5rem; margin: 0 }
.callout[data-callout=tab] { border: 1px solid var(--background-modifier-border); background: none }
.callout[data-callout=tab] > .callout-title { color: inherit }
.folded { margin: 1em 0; color: var(--text-muted); font-size: .875rem }
`;
