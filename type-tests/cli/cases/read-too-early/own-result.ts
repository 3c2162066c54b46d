declare function tick<State>(step: (previous: State, frame: number) => State): State;

export const last = tick((previous, frame) => previous + frame); // origin: tick
