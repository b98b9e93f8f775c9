// Loads an engine's bitboards, makes a move on them, and writes them back.

import Feen

var chess = try parseChess("4k3/8/8/8/8/8/4P3/4K2R w K - 0 1").view
chess[pieces: .first, .pawn] <<= 16
chess.turn = chess.turn.other
print(try serializeChess(chess, to: .feen))  // prints: 4k^3/8/8/8/4P3/8/8/4K^2+R / w/W
