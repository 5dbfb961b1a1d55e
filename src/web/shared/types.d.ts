// What the engine gives the pages. The classes named *Data in AuditoryModel.Plots write it.
type Pair = [number, number];
type Tick = [at: number, label: string];
type TimbrePartial = [ratio: number, amplitude: number];
type Values = (number | null)[];

interface Stroke {
  first: number;
  last: number;
  isFaint: boolean;
}

interface ModelInfo {
  id: string;
  family: string;
  needs: string;
  higherIs: "consonant" | "dissonant";
  scale: string;
  citation: string;
}

interface Picture {
  uri: string;
  lowDb: number;
  highDb: number;
  channels: number;
  ticks: [row: number, hz: number][];
}

interface Voice {
  hz: number;
  partials: TimbrePartial[];
}

interface PieceChord {
  start: number;
  end: number;
  name: string | null;
  notes: string;
  hz: number[];
  place: string;
}

interface Piece {
  notes: [start: number, end: number, key: number, hz: number][];
  barlines: [seconds: number, measure: number][];
  chords: PieceChord[];
  models: { name: string; note: string; values: Values; range: Pair }[];
}

interface Score {
  piece: Piece;
  spectra: { pitchesHz: number[]; partials: TimbrePartial[] }[];
}

interface Player {
  play(seconds: number): void;
  playChord(chord: PieceChord): void;
  stop(): void;
  isPlaying(): boolean;
  seconds(): number;
}
