import CFeen

/// A position of chess, Chess960 or crazyhouse, as bitboards. Bit 0 is a1, and bit 63 is h8.
public struct Chess: Hashable, Sendable {
  public enum Kind: Int, CaseIterable, Sendable {
    case pawn, knight, bishop, rook, queen, king
  }

  private var pieces = [UInt64](repeating: 0, count: 12)
  private var pockets = [UInt8](repeating: 0, count: 12)
  /// The rooks that keep a right to castle.
  public var castlingRooks: UInt64 = 0
  /// The square that a pawn has just passed over, or 0.
  public var enPassant: UInt64 = 0
  /// In crazyhouse, the pieces that were pawns.
  public var promoted: UInt64 = 0
  /// White is the first player.
  public var turn = Side.first

  /// An empty board with White to move.
  public init() {}

  /// Where a side's pieces of one kind stand.
  public subscript(pieces side: Side, kind: Kind) -> UInt64 {
    get { pieces[place(side, kind)] }
    set { pieces[place(side, kind)] = newValue }
  }

  /// In crazyhouse, how many of one kind a side can drop.
  public subscript(pockets side: Side, kind: Kind) -> UInt8 {
    get { pockets[place(side, kind)] }
    set { pockets[place(side, kind)] = newValue }
  }

  private func place(_ side: Side, _ kind: Kind) -> Int { (side == .first ? 0 : 6) + kind.rawValue }

  init(_ c: feen_chess) {
    pieces = withUnsafeBytes(of: c.pieces) { Array($0.bindMemory(to: UInt64.self)) }
    pockets = withUnsafeBytes(of: c.pockets) { Array($0) }
    (castlingRooks, enPassant, promoted, turn) = (c.castling_rooks, c.en_passant, c.promoted, Side(c.turn))
  }

  var lowered: feen_chess {
    var c = feen_chess()
    c.size = MemoryLayout<feen_chess>.stride
    withUnsafeMutableBytes(of: &c.pieces) { to in pieces.withUnsafeBytes { to.copyMemory(from: $0) } }
    withUnsafeMutableBytes(of: &c.pockets) { $0.copyBytes(from: pockets) }
    (c.castling_rooks, c.en_passant, c.promoted, c.turn) = (castlingRooks, enPassant, promoted, turn.raw)
    return c
  }
}

/// Bitboards that have passed their game's checks, with what else their text had to say.
public struct ChessReading: Hashable, Sendable {
  public let chess: Chess
  public let notation: Notation
  /// The move counters, if the text had any.
  public let clocks: Clocks?
  public let notes: Notes
}

/// `read`, `checkGame` and `getChess` in one fast call. The first finding is its error. The game is that
/// of `options`, or else chess or crazyhouse as detected.
public func readChess(_ text: String, from: Notation? = nil, options: Options = Options()) throws -> ChessReading {
  var (c, found) = (Chess().lowered, feen_reading())
  let from = from?.rawValue ?? FEEN_DETECT
  try attempt { error in
    options.lowered { feen_read_chess(text, text.utf8.count, from, $0, &c, &found, error) }
  }
  let (notation, clocks, notes) = found.details
  return ChessReading(chess: Chess(c), notation: notation, clocks: clocks, notes: notes)
}

extension Position {
  /// The position as bitboards, if it is one of chess. The rights are those that the marks claim.
  /// Pieces of the other colour in a hand have been captured, and are in no pocket.
  public func getChess() throws -> Chess {
    var c = Chess().lowered
    try inspect { position in try attempt { feen_get_chess(position, &c, $0) } }
    return Chess(c)
  }

  /// The position that the same FEN would give, with every mark.
  public static func buildChess(_ chess: Chess) throws -> Position {
    var c = chess.lowered
    return try Position(creating: { feen_build_chess(&c, $0, $1) })
  }

  /// Becomes that position.
  public mutating func buildChessInto(_ chess: Chess) throws {
    var c = chess.lowered
    try edit { feen_build_chess_into($0, &c, $1) }
  }
}
