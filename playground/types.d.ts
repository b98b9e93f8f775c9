// What the page and its worker say to each other.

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

export interface TreeNode {
  production: string;
  depth: number;
  span: Span;
}

export interface Conversion {
  notation: string;
  text?: string;
  refusal?: string;
  notes: string[];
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
  repair?: { value: string; notes: string[] } | null;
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
