// Loads an engine's own board, makes a move on it, and writes it back.

import Feen

let position = try Position("k^2/3/1PK^ / W/w")
var board: [UInt16] = position.squares.map { $0?.bits ?? 0 }

board.swapAt(7, 4)

let next = try Position(
  sizes: [3, 3], squares: board.map(Piece.init(bits:)),
  firstStyle: "W", secondStyle: "w", turn: position.turn.other)
print(next)  // prints: k^2/1P1/2K^ / w/W
