import CFeen

/// A position of shogi, numbered as in YaneuraOu and cshogi. P, L, N, S, B, R, G and K are 1 to 8.
/// Promotion adds 8, and the second player 16.
public struct Shogi: Hashable, Sendable {
  private var squares = [UInt8](repeating: 0, count: 81)
  private var hands = [[UInt8]](repeating: [UInt8](repeating: 0, count: 7), count: 2)
  /// The first player is SFEN's `b`.
  public var turn = Side.first

  /// An empty board with the first player to move.
  public init() {}

  /// A square's piece, or 0. 1a is square 0, 1i is 8, and 9i is 80.
  public subscript(squares square: Int) -> UInt8 {
    get { squares[square] }
    set { squares[square] = newValue }
  }

  /// How many of one kind a player holds. `kind` is the piece's number less 1.
  public subscript(hands side: Side, kind: Int) -> UInt8 {
    get { hands[side == .first ? 0 : 1][kind] }
    set { hands[side == .first ? 0 : 1][kind] = newValue }
  }

  init(_ c: feen_shogi) {
    squares = withUnsafeBytes(of: c.squares) { Array($0) }
    hands = [c.hands.0, c.hands.1].map { hand in withUnsafeBytes(of: hand) { Array($0) } }
    turn = Side(c.turn)
  }

  var lowered: feen_shogi {
    var c = feen_shogi()
    (c.size, c.turn) = (MemoryLayout<feen_shogi>.stride, turn.raw)
    withUnsafeMutableBytes(of: &c.squares) { $0.copyBytes(from: squares) }
    withUnsafeMutableBytes(of: &c.hands) { $0.copyBytes(from: hands[0] + hands[1]) }
    return c
  }
}

/// A position of xiangqi, numbered as in Pikafish. Chariot, advisor, cannon, soldier, horse, elephant
/// and general are 1 to 7, and Black adds 8.
public struct Xiangqi: Hashable, Sendable {
  private var squares = [UInt8](repeating: 0, count: 90)
  /// Red is the first player.
  public var turn = Side.first

  /// An empty board with Red to move.
  public init() {}

  /// A square's piece, or 0. Red's left corner is square 0, and its right one 8.
  public subscript(squares square: Int) -> UInt8 {
    get { squares[square] }
    set { squares[square] = newValue }
  }

  init(_ c: feen_xiangqi) {
    squares = withUnsafeBytes(of: c.squares) { Array($0) }
    turn = Side(c.turn)
  }

  var lowered: feen_xiangqi {
    var c = feen_xiangqi()
    (c.size, c.turn) = (MemoryLayout<feen_xiangqi>.stride, turn.raw)
    withUnsafeMutableBytes(of: &c.squares) { $0.copyBytes(from: squares) }
    return c
  }
}
