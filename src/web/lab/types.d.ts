type Row = Record<string, string | number | null>;

/** A command, with its options as the command line spells them, and the files that they name. */
interface Order {
  command: string;
  options: Record<string, string>;
  files?: File[];
}

interface Answer<Shown> {
  rows: Row[];
  csv: string;
  shown: Shown;
  messages: string[];
  error: string | null;
}

interface Tone extends Voice {
  note: string;
  key: number;
  cents: number;
}

interface Curve {
  baseHz: number;
  partials: TimbrePartial[];
  scala: string | null;
  points: { cents: number; value: number; upperHz: number; name: string }[];
}

interface View {
  /** Shows what the address says. */
  open(): void;
  /** Falls silent, and drops its work. */
  close(): void;
}
