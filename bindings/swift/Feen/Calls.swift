// The C ABI's conventions, each in one place.

import CFeen

typealias Failure = UnsafeMutablePointer<feen_error>
typealias Buffer = UnsafeMutablePointer<CChar>

/// Makes a call that writes its error only if it fails.
@discardableResult
func attempt<T>(_ call: (Failure) -> T) throws -> T {
  var error = feen_error()
  let value = call(&error)
  guard error.code == FEEN_OK else { throw FeenError(error) }
  return value
}

/// Makes a call that writes as `snprintf` does: once if the text is short, and else twice.
func spell(capacity: Int = 256, _ call: (Buffer?, Int) -> Int) -> String {
  var length = 0
  let text = String(unsafeUninitializedCapacity: capacity) { bytes in
    length = bytes.withMemoryRebound(to: CChar.self) { call($0.baseAddress, capacity) }
    return length < capacity ? length : 0
  }
  return length < capacity ? text : spell(capacity: length + 1, call)
}

/// Makes a call that copies what fits, and gives the number of them all.
func collect<T>(_ call: (UnsafeMutablePointer<T>?, Int) -> Int) -> [T] {
  let count = call(nil, 0)
  return count == 0 ? [] : Array(unsafeUninitializedCapacity: count) { $1 = call($0.baseAddress, count) }
}

/// Lends a string that may be absent. A NUL would cut it short, so it becomes a control that is refused.
func withName<T>(_ name: String?, _ body: (UnsafePointer<CChar>?) -> T) -> T {
  guard let name else { return body(nil) }
  return String(decoding: name.utf8.map { $0 == 0 ? 0x1a : $0 }, as: UTF8.self).withCString(body)
}

extension Character {
  /// The ASCII byte, or one that the library refuses.
  var byte: CChar { CChar(asciiValue ?? 0x1a) }
}
