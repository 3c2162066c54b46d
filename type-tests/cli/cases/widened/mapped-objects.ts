type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
declare function draw(shapes: Shape[]): void;

const circles = [1, 2].map((radius) => ({ kind: 'circle', radius })); // origin: map
draw(circles);
