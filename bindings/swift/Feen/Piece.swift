import CFeen

/// One of the two players. The first is written in uppercase.
public enum Side: Hashable, Sendable, CaseIterable {
  case first, second

  /// The opponent.
  public var other: Side { self == .first ? .second : .first }

  init(_ side: feen_side) {
    self = side == FEEN_FIRST ? .first : .second
  }

  var raw: feen_side { self == .first ? FEEN_FIRST : FEEN_SECOND }
}

/// One of the 624 EPIN tokens.
public struct Piece: Hashable, Sendable, CustomStringConvertible {
  /// A state modifier: none, `+` or `-`.
  public enum State: Hashable, Sendable {
    case normal, enhanced, diminished
  }

  /// The `feen_piece` value of the C ABI.
  public private(set) var bits: UInt16

  /// The piece with these bits, if there is one. 0 is an empty square.
  public init?(bits: UInt16) {
    guard feen_piece_side(bits) != FEEN_NO_SIDE else { return nil }
    self.bits = bits
  }

  /// Reads one EPIN token, such as "+P".
  public init(_ text: String) throws {
    var bits: feen_piece = 0
    try attempt { feen_piece_parse(text, text.utf8.count, &bits, $0) }
    self.bits = bits
  }

  /// The letter as it is written, in its side's case.
  public var letter: Character { Character(UnicodeScalar(UInt8(truncatingIfNeeded: bits))) }

  /// The side that it belongs to, whichever hand holds it.
  public var side: Side { Side(feen_piece_side(bits)) }

  public var state: State {
    get { self[FEEN_PIECE_ENHANCED] ? .enhanced : self[FEEN_PIECE_DIMINISHED] ? .diminished : .normal }
    set {
      self[FEEN_PIECE_ENHANCED] = newValue == .enhanced
      self[FEEN_PIECE_DIMINISHED] = newValue == .diminished
    }
  }

  /// Whether it has the terminal marker, `^`.
  public var isTerminal: Bool {
    get { self[FEEN_PIECE_TERMINAL] }
    set { self[FEEN_PIECE_TERMINAL] = newValue }
  }

  /// Whether it has the derivation marker, `'`.
  public var isDerived: Bool {
    get { self[FEEN_PIECE_DERIVED] }
    set { self[FEEN_PIECE_DERIVED] = newValue }
  }

  /// The EPIN token.
  public var description: String { spell(capacity: 8) { feen_piece_serialize(bits, $0, $1) } }

  private subscript(mark: Int32) -> Bool {
    get { bits & UInt16(mark) != 0 }
    set { bits = newValue ? bits | UInt16(mark) : bits & ~UInt16(mark) }
  }
}

/// A piece in a hand, and how many of it there are.
public struct HandItem: Hashable, Sendable {
  public var piece: Piece
  public var count: UInt32

  public init(piece: Piece, count: UInt32 = 1) {
    self.piece = piece
    self.count = count
  }
}
