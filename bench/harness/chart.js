// Draws the forum races as an SVG: a panel for each workload, and a bar for each engine's speed.
const [LABELS, PANEL, GAP, ROW, HEADER] = [165, 170, 14, 21, 50];
const [INK, FAINT, OURS, PEER] = ["#1f2933", "#616e7c", "#2563eb", "#b8c2cc"];

const isOurs = (name) => name.startsWith("razorts");
const escapeXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const text = (x, y, content, style = "") => `<text x="${x.toFixed(1)}" y="${y}" ${style}>${escapeXml(content)}</text>`;

/** Each engine's speed as a multiple of the fastest peer's, by workload. */
function speedsOf({ columns, rows }) {
  const peers = Object.keys(rows).filter((name) => !isOurs(name));
  const best = columns.map((_, column) => Math.min(...peers.map((name) => rows[name][column])));
  return Object.entries(rows).map(([name, times]) => [name, times.map((time, column) => best[column] / time)]);
}

function drawRace({ title, tables: [times] }, top, scale) {
  const left = (column) => LABELS + column * (PANEL + GAP);
  const speeds = speedsOf(times);
  const bottom = top + HEADER + speeds.length * ROW;
  const panels = times.columns.flatMap((workload, column) => [
    text(left(column), top + HEADER - 8, workload, `fill="${FAINT}"`),
    `<path d="M${(left(column) + scale).toFixed(1)} ${top + HEADER - 2}V${bottom}" stroke="${PEER}" stroke-dasharray="2 3"/>`,
  ]);
  const bars = speeds.flatMap(([name, ratios], row) => {
    const y = top + HEADER + row * ROW;
    const weight = isOurs(name) ? 'font-weight="600"' : "";
    return [
      text(LABELS - 8, y + 12, name, `text-anchor="end" ${weight}`),
      ...ratios.flatMap((ratio, column) => [
        `<rect x="${left(column)}" y="${y}" width="${(ratio * scale).toFixed(1)}" height="15" fill="${isOurs(name) ? OURS : PEER}"/>`,
        text(left(column) + Math.max(ratio, 1) * scale + 4, y + 12, ratio.toFixed(2), weight),
      ]),
    ];
  });
  const heading = text(12, top + 18, title[0].toUpperCase() + title.slice(1), 'font-size="14" font-weight="600"');
  return { parts: [heading, ...panels, ...bars], bottom };
}

/** Takes races whose first table has times by engine and workload. */
export function drawChart(races) {
  const highest = Math.max(...races.flatMap(({ tables: [times] }) => speedsOf(times).flatMap(([, ratios]) => ratios)));
  const parts = [];
  let top = 4;
  for (const race of races) {
    const drawn = drawRace(race, top, (PANEL - 30) / highest);
    parts.push(...drawn.parts);
    top = drawn.bottom + 14;
  }
  const caption = "Speed as a multiple of the fastest peer's. Longer is faster.";
  const size = `width="${LABELS + races[0].tables[0].columns.length * (PANEL + GAP)}" height="${top + 22}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="system-ui, sans-serif" font-size="12" fill="${INK}">`,
    `<title>${caption}</title>`,
    `<rect ${size} fill="#fff"/>`,
    ...parts,
    text(12, top + 10, caption, `fill="${FAINT}"`),
    "</svg>\n",
  ].join("\n");
}
