// The engine calls, whose text and options feen.h describes.

import CFeen

/// A view that has passed its game's checks, with what else its text had to say.
public struct Parsed<View: Hashable & Sendable>: Hashable, Sendable {
  public let view: View
  /// The move counters as they are written. Missing ones are 0 and 1.
  public let clocks: Clocks
  /// Where the last field ends in the text, in UTF-8 bytes.
  public let used: Int
}

/// Reads FEEN, or a FEN of six fields or four, strictly and with the game's checks. The game is chess,
/// unless `options` names another that has its board and pieces.
public func parseChess(_ text: String, options: Options = Options()) throws -> Parsed<Chess> {
  try parse(feen_parse_chess, Chess().lowered, Chess.init, text, options, isPrefix: false)
}

/// As `parseChess`, but more text may follow the last field.
public func parseChessPrefix(_ text: String, options: Options = Options()) throws -> Parsed<Chess> {
  try parse(feen_parse_chess, Chess().lowered, Chess.init, text, options, isPrefix: true)
}

/// Checks a view, and writes it as `fen` or `feen`. A FEN gets the clocks of `options`.
public func serializeChess(_ chess: Chess, to: Notation, options: Options = Options()) throws -> String {
  try serialize(feen_serialize_chess, chess.lowered, to, options)
}

/// As `parseChess`, for FEEN or an SFEN of four fields or three. The game may be "tsume".
public func parseShogi(_ text: String, options: Options = Options()) throws -> Parsed<Shogi> {
  try parse(feen_parse_shogi, Shogi().lowered, Shogi.init, text, options, isPrefix: false)
}

/// As `parseShogi`, but more text may follow. After three fields, it must start with `moves`.
public func parseShogiPrefix(_ text: String, options: Options = Options()) throws -> Parsed<Shogi> {
  try parse(feen_parse_shogi, Shogi().lowered, Shogi.init, text, options, isPrefix: true)
}

/// As `serializeChess`, to `sfen` or `feen`.
public func serializeShogi(_ shogi: Shogi, to: Notation, options: Options = Options()) throws -> String {
  try serialize(feen_serialize_shogi, shogi.lowered, to, options)
}

/// As `parseChess`, but a FEN may also be the board and the turn alone.
public func parseXiangqi(_ text: String, options: Options = Options()) throws -> Parsed<Xiangqi> {
  try parse(feen_parse_xiangqi, Xiangqi().lowered, Xiangqi.init, text, options, isPrefix: false)
}

/// As `parseXiangqi`, but more text may follow. After the turn alone, it must start with `moves`.
public func parseXiangqiPrefix(_ text: String, options: Options = Options()) throws -> Parsed<Xiangqi> {
  try parse(feen_parse_xiangqi, Xiangqi().lowered, Xiangqi.init, text, options, isPrefix: true)
}

/// As `serializeChess`.
public func serializeXiangqi(_ xiangqi: Xiangqi, to: Notation, options: Options = Options()) throws -> String {
  try serialize(feen_serialize_xiangqi, xiangqi.lowered, to, options)
}

private typealias Parse<C> = (
  UnsafePointer<CChar>?, Int, UnsafePointer<feen_options>?, UnsafeMutablePointer<C>?,
  UnsafeMutablePointer<feen_clocks>?, UnsafeMutablePointer<Int>?, Failure?
) -> feen_status

private typealias Serialize<C> = (UnsafePointer<C>?, feen_notation, UnsafePointer<feen_options>?, Buffer?, Int, Failure?) -> Int

/// `empty` is C's form of the view, with its size set.
private func parse<C, View>(
  _ call: Parse<C>, _ empty: C, _ lift: (C) -> View, _ text: String, _ options: Options, isPrefix: Bool
) throws -> Parsed<View> {
  let length = text.utf8.count
  var (view, clocks) = (empty, feen_clocks())
  // A position alone ends where the blanks after it start.
  var used = length - text.utf8.reversed().prefix { $0 <= UInt8(ascii: " ") }.count
  try attempt { error in
    options.lowered { options in
      withUnsafeMutablePointer(to: &view) { view in
        withUnsafeMutablePointer(to: &used) { call(text, length, options, view, &clocks, isPrefix ? $0 : nil, error) }
      }
    }
  }
  return Parsed(view: lift(view), clocks: Clocks(halfmove: clocks.halfmove, moveNumber: clocks.move_number), used: used)
}

private func serialize<C>(_ call: Serialize<C>, _ view: C, _ to: Notation, _ options: Options) throws -> String {
  try attempt { error in
    options.lowered { options in
      withUnsafePointer(to: view) { view in spell { call(view, to.rawValue, options, $0, $1, error) } }
    }
  }
}
