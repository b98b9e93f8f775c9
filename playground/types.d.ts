// What the page and the library say to each other. `src/report.rs` writes it.

export type Span = [start: number, end: number];

export interface Question {
  text: string;
  from: string;
  game: string;
  flip: boolean;
}

export interface Fault {
  code: string;
  section: string;
  message: string;
  span: Span;
}

export interface Note {
  name: string;
  description: string;
}

export interface TreeNode {
  production: string;
  depth: number;
  span: Span;
}

export interface Conversion {
  notation: string;
  text?: string;
  refusal?: string;
  notes: Note[];
}

export interface Checks {
  game: string;
  isGuessed: boolean;
  count: number;
  findings: Fault[];
}

export interface Report {
  notation?: string;
  fault?: Fault;
  repair?: { text: string; notes: Note[] } | null;
  svg?: string | null;
  conversions?: Conversion[];
  checks?: Checks | null;
  tree?: TreeNode[];
  isTreeCut?: boolean;
  passes?: { name: string; section: string; state: "passed" | "failed" | "not reached" }[] | null;
}

export interface Production {
  name: string;
  about: string;
  text: string;
  svg: string;
}

export type Grammars = Record<string, Production[]>;

export type Message = { grammars: Grammars } | { question: Question; report: Report } | { failure: string };

export interface Library {
  memory: WebAssembly.Memory;
  room(length: number): number;
  answer(): number;
  grammars(): number;
}
