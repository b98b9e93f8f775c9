import CFeen

// Where Foundation comes in parts, the smallest spares a program its Unicode tables.
#if canImport(FoundationEssentials)
  import FoundationEssentials
#else
  import Foundation
#endif

/// What went wrong, and where.
public struct FeenError: LocalizedError, Hashable, CustomStringConvertible {
  /// The kind of fault.
  public let code: ErrorCode
  /// The first byte of the offending token, in UTF-8.
  public let offset: Int
  /// The token's length in bytes; 0 where something is missing.
  public let length: Int
  /// A sentence, with the fix where there is one. Its wording may change.
  public let message: String

  public var description: String { message }

  /// The message, for `localizedDescription`.
  public var errorDescription: String? { message }

  init(_ error: feen_error) {
    code = ErrorCode(rawValue: error.code)
    offset = Int(error.offset)
    length = Int(error.length)
    message = withUnsafeBytes(of: error.message) { bytes in
      String(decoding: bytes.prefix { $0 != 0 }, as: UTF8.self)
    }
  }
}

/// The kind of a fault. Releases may add more.
public struct ErrorCode: RawRepresentable, Hashable, Sendable, CustomStringConvertible {
  public let rawValue: Int32

  public init(rawValue: Int32) {
    self.rawValue = rawValue
  }

  /// The stable name, such as "hand-order".
  public var description: String { String(cString: feen_status_name(rawValue)) }

  /// The section of the specification that is broken ("11.1" to "11.5"), "limit", or "".
  public var rule: String { String(cString: feen_status_rule(rawValue)) }
}
