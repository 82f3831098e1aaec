const [left, top, rowHeight, plotWidth] = [150, 44, 24, 440];

/** A bar for each cell's ratio to the best peer, as SVG. A cell that we lose is orange. */
export function chartOf(cells) {
  const most = Math.ceil(Math.max(...cells.map(({ ratio }) => ratio)));
  const x = (ratio) => Math.round(left + (ratio / most) * plotWidth);
  const bottom = top + cells.length * rowHeight;
  const bars = cells.flatMap(({ label, ratio }, row) => {
    const y = top + row * rowHeight;
    return [
      `<text x="${left - 8}" y="${y + 14}" text-anchor="end">${label}</text>`,
      `<rect x="${left}" y="${y + 2}" width="${x(ratio) - left}" height="16" fill="${ratio < 1 ? "#d9731a" : "#2f6fb3"}"/>`,
      `<text x="${x(Math.max(ratio, 1)) + 6}" y="${y + 14}">${ratio.toFixed(2)}</text>`,
    ];
  });
  const elements = [
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="24" font-weight="bold">Speed as a multiple of the best peer\'s (longer is faster)</text>',
    ...bars,
    `<path d="M${x(1)} ${top - 4}V${bottom + 2}" stroke="#222" stroke-dasharray="3"/>`,
    `<text x="${x(1)}" y="${bottom + 18}" text-anchor="middle">best peer</text>`,
  ];
  const size = `width="${left + plotWidth + 50}" height="${bottom + 30}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">\n  ${elements.join("\n  ")}\n</svg>\n`;
}
