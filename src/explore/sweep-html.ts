import { formatNumber } from "../calc/figure.ts";
import { escapeXml } from "../drawing/svg.ts";
import { formatPoint, type Sweep, windowsOf } from "./sweep.ts";
import { describeCell, describePoint, describeWindows, splitChecks } from "./sweep-table.ts";

const PLOT = { left: 50, top: 14, width: 660, height: 320, highest: 2 };
const COLOURS = ["#0b5cad", "#b3261e", "#1b7a43", "#8a4fbf", "#a35a00", "#00747a", "#555"];
const DASHES = ["none", "7 3", "2 3"];

const STYLE = `body{font:15px/1.4 system-ui,sans-serif;margin:2rem auto;max-width:62rem;padding:0 1rem}h1{font-size:1.3rem}
svg{max-width:100%;height:auto}ul{list-style:none;padding:0;columns:22rem}div{overflow-x:auto}table{border-collapse:collapse}
td,th{border-bottom:1px solid #ccc;padding:.2rem .6rem;text-align:left}tr.pass{background:#e6f4ea}`;

export function sweepAsHtml(sweep: Sweep): string {
  const { language, input, checks, points } = sweep;
  const { moving } = splitChecks(sweep);
  const row = (tag: string, cells: readonly string[]): string =>
    cells.map((cell) => `<${tag}>${escapeXml(cell)}</${tag}>`).join("");
  const rows = points.map((point) => {
    const cells = checks.map((name) => describeCell(point.checks.get(name), language));
    return `<tr class="${point.status}">${row("td", [formatPoint(point.figure, language), describePoint(point, language), ...cells])}</tr>`;
  });
  const legend = moving.map(
    (name, index) => `<li><svg width="34" height="10"><path d="M0 5H30" ${penOf(index)}/></svg>${escapeXml(name)}</li>`,
  );
  return `<!doctype html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escapeXml(input)}</title><style>${STYLE}</style></head>
<body><h1>${escapeXml(describeWindows(sweep))}</h1>
${plotOf(sweep, moving)}
<ul>${legend.join("")}</ul>
<div><table><tr>${row("th", [input, language === "en" ? "Verdict" : "Итог", ...checks])}</tr>
${rows.join("\n")}
</table></div></body></html>
`;
}

function penOf(index: number): string {
  const dashes = DASHES[Math.floor(index / COLOURS.length) % DASHES.length];
  return `fill="none" stroke-width="2" stroke="${COLOURS[index % COLOURS.length]}" stroke-dasharray="${dashes}"`;
}

function plotOf(sweep: Sweep, names: readonly string[]): string {
  const { language, points } = sweep;
  const { left, top, width, height, highest } = PLOT;
  const [least = 0, most = 0] = [points[0]?.figure.value, points.at(-1)?.figure.value];
  const x = (value: number): number => Math.round(left + (width * (value - least)) / (most - least || 1));
  const y = (utilization: number): number => Math.round(top + height * (1 - utilization / highest));

  const windows = windowsOf(sweep).map(
    ([from, to]) =>
      `<rect x="${x(from.value) - 2}" y="${top}" width="${x(to.value) - x(from.value) + 4}" height="${height}" fill="#e6f4ea"/>`,
  );
  const levels = [0, 0.5, 1, 1.5, 2].map(
    (level) =>
      `<path d="M${left} ${y(level)}h${width}" stroke="${level === 1 ? "#111" : "#ddd"}"/>` +
      `<text x="${left - 8}" y="${y(level) + 4}" text-anchor="end">${formatNumber(level, language)}</text>`,
  );
  const ticks = points
    .filter((_, index) => index % Math.ceil(points.length / 8) === 0)
    .map(
      ({ figure }) =>
        `<text x="${x(figure.value)}" y="${top + height + 20}" text-anchor="middle">${formatPoint(figure, language)}</text>`,
    );
  const curves = names.map((name, index) => {
    const utilizations = points.map(({ checks }) => checks.get(name)?.utilization);
    // A curve breaks where its check does not apply.
    const path = points.map(({ figure }, at) => {
      const utilization = utilizations[at];
      return utilization === undefined
        ? ""
        : `${utilizations[at - 1] === undefined ? "M" : "L"}${x(figure.value)} ${y(Math.min(utilization, 100))}`;
    });
    return `<path d="${path.join("")}" ${penOf(index)} clip-path="url(#plot)"/>`;
  });
  const title = language === "en" ? "Utilization of each check" : "Коэффициент использования по каждой проверке";
  return `<svg role="img" aria-label="${title}" viewBox="0 0 760 370" width="760" font-size="13">
<clipPath id="plot"><rect x="${left}" y="${top}" width="${width}" height="${height}"/></clipPath>
${[...windows, ...levels, ...ticks, ...curves].join("\n")}
</svg>`;
}
