export interface Bar {
  label: string;
  ours: number;
  peer: number;
}

const [WIDTH, LABELS, ROW, TOP] = [640, 170, 34, 34];
const [OURS, PEER, TEXT] = ['#5c73e7', '#a8abb3', '#7c7f87'];

/** Pairs of bars, in colours that suit a light and a dark page. */
export function barChart(bars: Bar[]): string {
  const scale = (WIDTH - LABELS - 60) / Math.max(...bars.flatMap(({ ours, peer }) => [ours, peer]));
  const bar = (milliseconds: number, y: number, colour: string): string => {
    const width = Math.max(1, Math.round(milliseconds * scale));
    return `<rect x="${LABELS}" y="${y}" width="${width}" height="12" fill="${colour}"/><text x="${LABELS + width + 6}" y="${y + 11}">${milliseconds.toFixed(1)} ms</text>`;
  };
  const rows = bars.map(({ label, ours, peer }, index) => {
    const y = TOP + index * ROW;
    return `<text x="0" y="${y + 18}" font-size="15">${label}</text>${bar(ours, y, OURS)}${bar(peer, y + 14, PEER)}`;
  });
  const key = (label: string, x: number, colour: string): string =>
    `<rect x="${x}" y="4" width="12" height="12" fill="${colour}"/><text x="${x + 18}" y="15">${label}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${TOP + bars.length * ROW}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="${TEXT}">
${key('inferkit', LABELS, OURS)}${key('the cheapest peer, or a signature written by hand', LABELS + 90, PEER)}
${rows.join('\n')}
</svg>
`;
}
