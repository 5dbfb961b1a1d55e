interface Recording {
  name: string;
  startSeconds: number;
  endSeconds: number;
  values: Values;
  seconds: number[];
  faintNote: string | null;
  tracks: {
    name: string;
    note: string;
    values: Values;
    range: Pair;
    isLogarithmic: boolean;
    ticks: number[];
    strokes: Stroke[];
  }[];
  picture: Picture;
  piece: Piece;
  wav: string;
}

interface Intervals {
  baseHz: number;
  beatRatesHz: number[];
  beatBandHz: Pair;
  points: {
    cents: number;
    upperHz: number;
    name: string;
    isNamed: boolean;
    hz: number[];
    amplitudes: number[];
    beatsDb: Values;
  }[];
  models: (ModelInfo & { values: Values })[];
}
