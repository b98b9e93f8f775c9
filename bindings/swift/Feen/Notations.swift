import CFeen

/// A way of writing positions. Releases may add more.
public struct Notation: RawRepresentable, Hashable, Sendable, CustomStringConvertible {
  public let rawValue: Int32

  public init(rawValue: Int32) {
    self.rawValue = rawValue
  }

  /// The stable name, such as "pdn".
  public var description: String { String(cString: feen_notation_name(rawValue)) }
}

/// A position, with what else its text had to say.
public struct Reading: Hashable, Sendable {
  public let position: Position
  public let notation: Notation
  /// The move counters, if the text had any.
  public let clocks: Clocks?
  public let notes: Notes
}

/// The notation that the text seems to be in, at a glance.
public func detect(_ text: String, options: Options = Options()) throws -> Notation {
  try attempt { error in
    options.lowered { Notation(rawValue: feen_detect(text, text.utf8.count, $0, error)) }
  }
}

/// Reads a position in any notation, which is detected if it is not given.
public func read(_ text: String, from: Notation? = nil, options: Options = Options()) throws -> Reading {
  var found = feen_reading()
  let position = try Position(creating: { out, error in
    options.lowered { feen_read(text, text.utf8.count, from?.rawValue ?? FEEN_DETECT, $0, out, &found, error) }
  })
  let (notation, clocks, notes) = found.details
  return Reading(position: position, notation: notation, clocks: clocks, notes: notes)
}

/// Reads the position at the start of the text, and gives the end of its last field in UTF-8 bytes.
/// What follows is yours: `moves …`, EPD operations or a label.
public func readPrefix(
  _ text: String, from: Notation? = nil, options: Options = Options()
) throws -> (reading: Reading, used: Int) {
  var (found, used) = (feen_reading(), 0)
  let from = from?.rawValue ?? FEEN_DETECT
  let position = try Position(creating: { out, error in
    options.lowered { feen_read_prefix(text, text.utf8.count, from, $0, out, &found, &used, error) }
  })
  let (notation, clocks, notes) = found.details
  return (Reading(position: position, notation: notation, clocks: clocks, notes: notes), used)
}

extension feen_reading {
  var details: (notation: Notation, clocks: Clocks?, notes: Notes) {
    let counters = Clocks(halfmove: clocks.halfmove, moveNumber: clocks.move_number)
    return (Notation(rawValue: notation), has_clocks == 0 ? nil : counters, Notes(rawValue: notes))
  }
}

/// Converts text. A notation converted to itself keeps everything, and comes out in its standard spelling.
public func convert(
  _ text: String, from: Notation? = nil, to: Notation, options: Options = Options()
) throws -> Noted {
  let from = from?.rawValue ?? FEEN_DETECT
  return try Noted { buffer, capacity, notes, error in
    options.lowered {
      feen_convert(text, text.utf8.count, from, to.rawValue, $0, buffer, capacity, notes, error)
    }
  }
}

/// Turns near-FEEN into canonical FEEN. Each kind of repair is a note.
public func repair(_ text: String) throws -> Noted {
  try Noted { feen_repair(text, text.utf8.count, $0, $1, $2, $3) }
}

extension Position {
  /// Reads any notation into this position, and gives what else the text had to say.
  @discardableResult
  public mutating func readInto(
    _ text: String, from: Notation? = nil, options: Options = Options()
  ) throws -> (notation: Notation, clocks: Clocks?, notes: Notes) {
    var found = feen_reading()
    let from = from?.rawValue ?? FEEN_DETECT
    try edit { position, error in
      options.lowered { feen_read_into(position, text, text.utf8.count, from, $0, &found, error) }
    }
    return found.details
  }

  /// The position in any notation.
  public func write(to: Notation, options: Options = Options()) throws -> Noted {
    try Noted { buffer, capacity, notes, error in
      inspect { position in
        options.lowered { feen_write(position, to.rawValue, $0, buffer, capacity, notes, error) }
      }
    }
  }
}
