import CFeen

/// A board, two hands, two styles and the turn.
///
/// It is always valid: an edit that would break a rule throws a ``FeenError`` and changes nothing.
/// It is encoded as its FEEN.
public struct Position: Sendable {
  /// Safe to share, since it is changed only while one value holds it.
  private final class Storage: @unchecked Sendable {
    let pointer: OpaquePointer?

    init(_ pointer: OpaquePointer?) {
      self.pointer = pointer
    }

    deinit { feen_free(pointer) }
  }

  private var storage: Storage

  /// Takes over the position that `create` gives.
  init(creating create: (UnsafeMutablePointer<OpaquePointer?>, Failure) -> feen_status) throws {
    var pointer: OpaquePointer?
    try attempt { create(&pointer, $0) }
    storage = Storage(pointer)
  }

  /// Reads FEEN.
  public init(_ text: String) throws {
    try self.init(creating: { feen_parse(text, text.utf8.count, $0, $1) })
  }

  /// Reads FEEN into this position, reusing its memory.
  public mutating func parseInto(_ text: String) throws {
    try edit { feen_parse_into($0, text, text.utf8.count, $1) }
  }

  @discardableResult
  func inspect<T>(_ body: (OpaquePointer?) throws -> T) rethrows -> T {
    try withExtendedLifetime(storage) { try body(storage.pointer) }
  }

  /// Copies on write.
  mutating func edit(_ body: (OpaquePointer?, Failure) -> feen_status) throws {
    if !isKnownUniquelyReferenced(&storage) {
      var copy: OpaquePointer?
      inspect { feen_clone($0, &copy) }
      storage = Storage(copy)
    }
    try inspect { position in try attempt { body(position, $0) } }
  }
}

extension Position: CustomStringConvertible {
  /// Canonical FEEN.
  public var description: String {
    inspect { position in spell { feen_serialize(position, $0, $1) } }
  }
}

extension Position: Hashable {
  public static func == (a: Position, b: Position) -> Bool {
    a.inspect { a in b.inspect { b in feen_equal(a, b) } }
  }

  public func hash(into hasher: inout Hasher) {
    hasher.combine(inspect(feen_hash))
  }
}

extension Position: Codable {
  public init(from decoder: any Decoder) throws {
    let text = try String(from: decoder)
    do {
      try self.init(text)
    } catch {
      let context = DecodingError.Context(
        codingPath: decoder.codingPath, debugDescription: "\(error)", underlyingError: error)
      throw DecodingError.dataCorrupted(context)
    }
  }

  public func encode(to encoder: any Encoder) throws {
    try description.encode(to: encoder)
  }
}

/// Checks that the text is FEEN, without building a position.
public func validate(_ text: String) throws {
  try attempt { feen_validate(text, text.utf8.count, $0) }
}

/// The version of the library that is running.
public var version: String { String(cString: feen_version()) }
