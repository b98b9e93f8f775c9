import CFeen

/// The move counters of FEN, SFEN and lidraughts' PDN, which a position does not hold.
public struct Clocks: Hashable, Sendable {
  public var halfmove: UInt32
  public var moveNumber: UInt32

  public init(halfmove: UInt32 = 0, moveNumber: UInt32 = 1) {
    self.halfmove = halfmove
    self.moveNumber = moveNumber
  }
}

/// How FEN spells castling rights. Both are always read.
public enum Castling: Hashable, Sendable {
  /// `KQkq`, and a rook's file only if that is not the outermost rook.
  case xfen
  /// Always the rooks' files, as in `HAha`. Chess960 engines expect it.
  case shredder
}

/// Chooses when a FEN or a ``Chess`` keeps its en passant square.
public enum EnPassant: Hashable, Sendable {
  /// Whenever it is given.
  case keep
  /// If an enemy pawn could take but for a pin.
  case xfen
  /// Only if the capture is legal.
  case legal

  fileprivate var raw: Int {
    switch self {
    case .keep: Int(FEEN_EN_PASSANT_KEEP)
    case .xfen: Int(FEEN_EN_PASSANT_XFEN)
    case .legal: Int(FEEN_EN_PASSANT_LEGAL)
    }
  }
}

/// What a text or a position leaves open.
public struct Options: Hashable, Sendable {
  /// Any name that `feen games` lists, such as "shogi"; or a kind of draughts by its number or full
  /// GameType.
  public var game: String?
  /// Styles that override the position's, the first player's first: "W/w".
  public var styles: String?
  /// Names for pieces in Expanded FEEN, each with its EPIN token: "foobar=K^,C:P=p".
  public var pieces: String?
  /// The clocks to write, where the source has none that carry over.
  public var clocks: Clocks?
  /// The active player, for a text that does not say.
  public var turn: Side?
  /// Whether any note is an error.
  public var exact: Bool
  /// Whether a castling right or an en passant square that cannot be true is dropped, with a note.
  public var lenient: Bool
  /// How FEN spells castling rights.
  public var castling: Castling
  /// Findings that are no reason to refuse a position.
  public var allow: Set<ErrorCode>
  /// With none, the engine calls keep the square, and `readChess` keeps it if the capture is legal.
  public var enPassant: EnPassant?

  public init(
    game: String? = nil, styles: String? = nil, pieces: String? = nil, clocks: Clocks? = nil,
    turn: Side? = nil, exact: Bool = false, lenient: Bool = false, castling: Castling = .xfen,
    allow: Set<ErrorCode> = [], enPassant: EnPassant? = nil
  ) {
    (self.game, self.styles, self.pieces, self.castling) = (game, styles, pieces, castling)
    (self.clocks, self.turn, self.exact, self.lenient) = (clocks, turn, exact, lenient)
    (self.allow, self.enPassant) = (allow, enPassant)
  }

  /// Lends C's form.
  func lowered<T>(_ body: (UnsafePointer<feen_options>) -> T) -> T {
    var options = feen_options()
    options.size = MemoryLayout<feen_options>.stride
    options.turn = turn?.raw ?? FEEN_NO_SIDE
    options.exact = exact ? 1 : 0
    options.lenient = lenient ? 1 : 0
    options.castling = Int(castling == .shredder ? FEEN_CASTLING_SHREDDER : FEEN_CASTLING_XFEN)
    options.en_passant = enPassant?.raw ?? 0
    let allowed = allow.isEmpty ? [] : allow.map(\.rawValue) + [FEEN_OK]
    let counters = clocks.map { feen_clocks(halfmove: $0.halfmove, move_number: $0.moveNumber) }
    return withName(game) { game in
      withName(styles) { styles in
        withName(pieces) { pieces in
          withUnsafePointer(to: counters ?? feen_clocks()) { clocks in
            allowed.withUnsafeBufferPointer { allowed in
              (options.game, options.styles, options.pieces) = (game, styles, pieces)
              options.clocks = counters == nil ? nil : clocks
              options.allow = allowed.isEmpty ? nil : allowed.baseAddress
              return body(&options)
            }
          }
        }
      }
    }
  }
}
