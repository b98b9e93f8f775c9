import CFeen

/// What was lost, assumed or repaired. Releases may add more.
public struct Notes: OptionSet, Hashable, Sendable, CustomStringConvertible {
  public let rawValue: UInt64

  public init(rawValue: UInt64) {
    self.rawValue = rawValue
  }

  /// The stable name of each note, such as "clocks-dropped".
  public var names: [String] {
    let notes = (0..<UInt64.bitWidth).map { rawValue & (1 << $0) }.filter { $0 != 0 }
    return notes.map { String(cString: feen_note_name($0)) }
  }

  public var description: String { names.joined(separator: ", ") }
}

/// A text, with what was lost, assumed or repaired on the way to it.
public struct Noted: Hashable, Sendable {
  public let value: String
  public let notes: Notes

  /// Makes a call whose last parameters are those of `feen_write`.
  init(_ call: (Buffer?, Int, UnsafeMutablePointer<feen_notes>, Failure) -> Int) throws {
    var bits: feen_notes = 0
    value = try attempt { error in spell { call($0, $1, &bits, error) } }
    notes = Notes(rawValue: bits)
  }
}
