import CFeen

/// Reads the bytes of `binaryFen`, `psfen` or `hcp`.
public func unpack(_ bytes: [UInt8], from: Notation, options: Options = Options()) throws -> Reading {
  var found = feen_reading()
  let position = try Position(creating: { out, error in
    options.lowered { feen_unpack(bytes, bytes.count, from.rawValue, $0, out, &found, error) }
  })
  let (notation, clocks, notes) = found.details
  return Reading(position: position, notation: notation, clocks: clocks, notes: notes)
}

extension Position {
  /// The position as the bytes of a packed notation. Binary FEN takes its clocks and its variant from `options`.
  public func pack(to: Notation, options: Options = Options()) throws -> (value: [UInt8], notes: Notes) {
    var (bytes, notes) = ([UInt8](repeating: 0, count: Int(FEEN_MAX_PACKED_LENGTH)), feen_notes())
    let length = try attempt { error in
      inspect { position in
        options.lowered { feen_pack(position, to.rawValue, $0, &bytes, bytes.count, &notes, error) }
      }
    }
    return (Array(bytes[..<length]), Notes(rawValue: notes))
  }
}
