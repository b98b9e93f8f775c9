// Reading and editing what is on the board and in hand.

import CFeen

extension Position {
  /// A copy of every square, in written order.
  public var squares: [Piece?] {
    inspect { position in
      var count = 0
      let squares = feen_squares(position, &count)
      return UnsafeBufferPointer(start: squares, count: count).map(Piece.init(bits:))
    }
  }

  /// What stands on the square at `index`.
  public func square(_ index: Int) throws -> Piece? {
    var bits: feen_piece = 0
    try inspect { position in try attempt { feen_square(position, index, &bits, $0) } }
    return Piece(bits: bits)
  }

  /// A player's items, in canonical order.
  public func hand(_ side: Side) -> [HandItem] {
    inspect { position in
      var items: UnsafePointer<feen_hand_item>?
      var count = 0
      feen_hand(position, side.raw, &items, &count)
      return UnsafeBufferPointer(start: items, count: count).compactMap { item in
        Piece(bits: item.piece).map { HandItem(piece: $0, count: item.count) }
      }
    }
  }

  /// How many of `piece` a player holds.
  public func handCount(_ side: Side, of piece: Piece) -> UInt32 {
    var count: UInt32 = 0
    inspect { feen_hand_count($0, side.raw, piece.bits, &count) }
    return count
  }

  /// The number of pieces, on the board and in both hands.
  public var pieceCount: Int { inspect(feen_piece_count) }

  /// A player's style: a letter, uppercase for the first player.
  public func style(_ side: Side) -> Character {
    var letter: CChar = 0
    inspect { feen_style($0, side.raw, &letter) }
    return Character(UnicodeScalar(UInt8(letter)))
  }

  /// The active player.
  public var turn: Side {
    get { Side(inspect(feen_turn)) }
    // Either side may be to move, so this cannot fail.
    set { try? edit { feen_set_turn($0, newValue.raw, $1) } }
  }

  /// Puts a piece on the square at `index`, or empties it.
  public mutating func setSquare(_ index: Int, to piece: Piece?) throws {
    try edit { feen_set_square($0, index, piece?.bits ?? 0, $1) }
  }

  /// Replaces every square, in written order.
  public mutating func setSquares(_ squares: [Piece?]) throws {
    try edit { feen_set_squares($0, squares.map { $0?.bits ?? 0 }, squares.count, $1) }
  }

  /// Sets how many of `piece` a player holds. A count of 0 removes it.
  public mutating func setHandCount(_ side: Side, of piece: Piece, to count: UInt32) throws {
    try edit { feen_set_hand_count($0, side.raw, piece.bits, count, $1) }
  }

  /// Sets a player's style to an ASCII letter, given in either case.
  public mutating func setStyle(_ side: Side, to letter: Character) throws {
    try edit { feen_set_style($0, side.raw, letter.byte, $1) }
  }

  /// Sets a game's marks to what is true of the board now, and keeps the rights that still can be:
  /// take the marks off the rooks when a king or a rook moves along its back rank.
  public mutating func updateMarks(_ game: String) throws {
    try edit { position, error in withName(game) { feen_update_marks(position, $0, error) } }
  }

  /// Left and right change places. It gives what was lost. The game is that of `options`, or else the
  /// one that the board's size and letters give. Castling rights are dropped.
  @discardableResult
  public mutating func mirror(options: Options = Options()) throws -> Notes {
    var notes: feen_notes = 0
    try edit { position, error in options.lowered { feen_mirror(position, $0, &notes, error) } }
    return Notes(rawValue: notes)
  }

  /// Exchanges the players: their pieces, hands, styles and rights, and the turn. The game is as for
  /// `mirror`. One whose sides are not alike is refused.
  @discardableResult
  public mutating func swapSides(options: Options = Options()) throws -> Notes {
    var notes: feen_notes = 0
    try edit { position, error in options.lowered { feen_swap_sides(position, $0, &notes, error) } }
    return Notes(rawValue: notes)
  }
}
