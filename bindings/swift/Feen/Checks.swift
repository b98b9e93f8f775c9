import CFeen

extension Position {
  /// Everything that makes the position impossible in a game, which is named as in ``Options``.
  ///
  /// Each finding is placed in the position's own FEEN. It throws only if the game is not known.
  public func checkGame(_ game: String) throws -> [FeenError] {
    try findings { found, capacity, count in
      inspect { position in withName(game) { feen_check_game(position, $0, found, capacity, count) } }
    }
  }
}

/// The same for a text in any notation, against the game of `options`. Each finding is placed in the text.
public func checkText(_ text: String, from: Notation? = nil, options: Options) throws -> [FeenError] {
  let from = from?.rawValue ?? FEEN_DETECT
  return try findings { found, capacity, count in
    options.lowered { feen_check_text(text, text.utf8.count, from, $0, found, capacity, count) }
  }
}

private func findings(_ call: (Failure?, Int, UnsafeMutablePointer<Int>) -> feen_status) throws -> [FeenError] {
  let found: [feen_error] = collect { items, capacity in
    var count = 0
    _ = call(items, capacity, &count)
    return count
  }
  let findings = found.map(FeenError.init)
  if let first = findings.first, first.code.rule != "11.5" { throw first }
  return findings
}
