/** @type {Record<string, string>} */
export const TITLES = {
  feen: "FEEN",
  enhanced: "Enhanced FEEN",
  expanded: "Expanded FEEN",
  pdn: "PDN",
  fen: "FEN",
  sfen: "SFEN",
  kif: "KIF",
  csa: "CSA",
  "binary-fen": "Binary FEN",
  psfen: "PackedSfen",
  hcp: "HuffmanCodedPos",
};
