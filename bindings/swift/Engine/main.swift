// Loads an engine's bitboards, makes a move on them, and writes them back.

import Feen

var chess = try Position("4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w").getChess()
chess[pieces: .first, .pawn] <<= 16
chess.turn = chess.turn.other
print(try Position.buildChess(chess))  // prints: 4k^3/8/8/8/4P3/8/8/4K^2+R / w/W
