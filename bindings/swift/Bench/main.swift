// Times calls from Swift beside the same calls of the C ABI, in one process.
//
//     swift run -c release Bench <FILE.feen

import CFeen
import Feen

#if canImport(Glibc)
  import Glibc
#else
  import Darwin
#endif

func now() -> Double {
  var time = timespec()
  clock_gettime(CLOCK_MONOTONIC, &time)
  return Double(time.tv_sec) * 1e9 + Double(time.tv_nsec)
}

/// Prints the best time of each side. They take turns, so that a busy moment falls on both.
func row(_ name: String, _ count: Int, c: (Int) -> Bool, swift: (Int) throws -> Void) rethrows {
  func each(_ work: (Int) throws -> Void) rethrows -> Double {
    let start = now()
    try (0..<count).forEach(work)
    return (now() - start) / Double(count)
  }
  var (fromC, fromSwift) = (Double.infinity, Double.infinity)
  for _ in 0..<9 {
    fromC = min(fromC, each { precondition(c($0)) })
    fromSwift = min(fromSwift, try each(swift))
  }
  print("| \(name) | \(Int(fromC)) | \(Int(fromSwift)) | \((fromSwift / fromC * 10).rounded() / 10) |")
}

func run() throws {
  let feens = Array(sequence(state: ()) { _ in readLine() })
  let positions = try feens.map { try Position($0) }
  let fens = try positions.map { try $0.write(to: .fen).value }
  let (feensInC, fensInC) = (feens.map { (strdup($0), $0.utf8.count) }, fens.map { (strdup($0), $0.utf8.count) })
  let handles = feensInC.map { text, length in
    var position: OpaquePointer?
    feen_parse(text, length, &position, nil)
    return position
  }
  let (count, buffer) = (feens.count, UnsafeMutablePointer<CChar>.allocate(capacity: 4096))
  var position: OpaquePointer?

  print("Nanoseconds a position.\n\n| Call | From C | From Swift | Times as long |\n|---|--:|--:|--:|")
  try row("Parse, and its release", count) {
    defer { feen_free(position) }
    return feen_parse(feensInC[$0].0, feensInC[$0].1, &position, nil) == FEEN_OK
  } swift: {
    _ = try Position(feens[$0])
  }
  try row("Read FEN, and its release", count) {
    defer { feen_free(position) }
    return feen_read(fensInC[$0].0, fensInC[$0].1, FEEN_DETECT, nil, &position, nil, nil) == FEEN_OK
  } swift: {
    _ = try Feen.read(fens[$0])
  }
  row("Write FEEN", count) {
    feen_serialize(handles[$0], buffer, 4096) > 0
  } swift: {
    _ = positions[$0].description
  }
  try row("Write FEN", count) {
    feen_write(handles[$0], FEEN_NOTATION_FEN, nil, buffer, 4096, nil, nil) > 0
  } swift: {
    _ = try positions[$0].write(to: .fen)
  }
}

try run()
