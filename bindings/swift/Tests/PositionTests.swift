import Feen
import XCTest

private func code(_ call: @autoclosure () throws -> Any?) -> ErrorCode? {
  do {
    _ = try call()
    return nil
  } catch {
    return (error as? FeenError)?.code
  }
}

final class PositionTests: XCTestCase {
  func testItIsAValue() async throws {
    let original = try Position("k2 P/ C/c")
    let edited = try await withThrowingTaskGroup(of: Position.self) { group in
      for index in [1, 2, 1, 2] {
        group.addTask {
          var copy = original
          try copy.setSquare(index, to: Piece("Q"))
          return copy
        }
      }
      return try await group.reduce(into: Set([original])) { $0.insert($1) }
    }
    XCTAssertEqual(edited.map(\.description).sorted(), ["k1Q P/ C/c", "k2 P/ C/c", "kQ1 P/ C/c"])
  }

  func testItIsEncodedAsItsFeen() throws {
    let positions = [try Position("k^2 P/ C/c")]
    let data = try JSONEncoder().encode(positions)
    XCTAssertEqual(try JSONDecoder().decode([String].self, from: data), ["k^2 P/ C/c"])
    XCTAssertEqual(try JSONDecoder().decode([Position].self, from: data), positions)
    XCTAssertThrowsError(try JSONDecoder().decode([Position].self, from: Data(#"["8"]"#.utf8))) {
      XCTAssert($0 is DecodingError)
    }
  }

  func testReading() throws {
    let position = try Position("-k^'1/2//2/1P 2Pb/ s/C")
    var king = try Piece("k")
    (king.state, king.isTerminal, king.isDerived) = (.diminished, true, true)
    XCTAssertEqual(position.squares, [king, nil, nil, nil, nil, nil, nil, try Piece("P")])
    XCTAssertEqual("\(king) \(king.letter) \(king.side) \(king.state)", "-k^' k second diminished")
    XCTAssertEqual(position.hand(.first), try [HandItem(piece: Piece("P"), count: 2), HandItem(piece: Piece("b"))])
    XCTAssertEqual(position.hand(.second), [])
    XCTAssertEqual(position.handCount(.first, of: try Piece("P")), 2)
    XCTAssertEqual(position.style(position.turn), "s")
    XCTAssertEqual(position.sizes, [2, 2, 2])
    XCTAssertEqual(position.segments.map(\.separator), [1, 2, 1, 0])
    XCTAssertEqual(try position.square(position.index([1, 1, 1])), try Piece("P"))
    XCTAssertEqual(try position.coordinates(6), [1, 1, 0])
    XCTAssertEqual(code(try position.square(-1)), .outOfRange)
    XCTAssertEqual(Feen.version.split(separator: ".").count, 3)
  }

  func testEditing() throws {
    let pawn = HandItem(piece: try Piece("p"))
    var position = try Position(
      segments: [Segment(length: 1, separator: 1), Segment(length: 3, separator: 0)],
      firstHand: [HandItem(piece: Piece("R"), count: 2)], secondHand: [pawn, pawn])
    try position.setHandCount(.first, of: Piece("R"), to: 1)
    try position.setSquares([Piece("a"), nil, nil, nil])
    try position.setStyle(.first, to: "x")
    position.turn = .second
    XCTAssertEqual(code(try position.setSquare(1, to: Piece("b"))), .tooManyPieces)
    XCTAssertEqual(code(try position.setStyle(.first, to: "é")), .styleToken)
    XCTAssertEqual(code(try position.parseInto("")), .fieldCount)
    XCTAssertEqual(position.description, "a/3 R/2p g/X")
    XCTAssertNil(position.sizes)
    XCTAssertEqual(code(try Position(sizes: [2, 1, 3])), .incoherent)
  }

  func testAnErrorHasItsPlace() {
    XCTAssertThrowsError(try validate("8/8 B2P/ C/c")) { thrown in
      let error = thrown as! FeenError
      XCTAssertEqual("\(error.code) \(error.code.rule) \(error.offset) \(error.length)", "hand-order 11.2 5 2")
      XCTAssert(error.message.contains("write `2PB`"))
    }
  }

  func testAnErrorIsLocalizedAsItsMessage() throws {
    let finding = try XCTUnwrap(Position("8 / W/w").checkGame("chess").first)
    XCTAssertEqual(finding.localizedDescription, finding.message)
    XCTAssertEqual((finding as NSError).localizedDescription, finding.message)
    XCTAssertThrowsError(try validate("8")) { (thrown: any Error) in
      XCTAssertEqual(thrown.localizedDescription, (thrown as? FeenError)?.message)
    }
  }

  func testADecodingErrorHoldsOurs() {
    XCTAssertThrowsError(try JSONDecoder().decode([Position].self, from: Data(#"["8"]"#.utf8))) { thrown in
      guard case DecodingError.dataCorrupted(let context) = thrown, let ours = context.underlyingError as? FeenError
      else { return XCTFail("\(thrown)") }
      XCTAssertEqual(context.debugDescription, ours.message)
      XCTAssertEqual(context.underlyingError?.localizedDescription, ours.message)
    }
  }

  func testTextsRoundTheSizeOfTheBuffer() throws {
    for length in 245..<255 {
      let text = String(repeating: "p", count: length) + " / C/c"
      XCTAssertEqual(try [Position(text).description, repair(text + " ").value], [text, text])
    }
  }

  func testWhatEnginesUse() throws {
    var (position, other) = try (Position("4k^3/8/8/3-pP3/8/8/8/Q'3K^2+R 2N/p W/w"), Position("1 / G/g"))
    let chess = try position.getChess()
    let bitboards = [chess[pieces: .second, .king], chess.castlingRooks, chess.enPassant, chess.promoted]
    XCTAssertEqual(bitboards.map(\.trailingZeroBitCount), [60, 7, 43, 0])
    XCTAssertEqual([chess[pockets: .first, .knight], chess[pockets: .second, .pawn]], [2, 1])
    XCTAssertEqual(code(try other.getChess()), .boardSize)
    try other.buildChessInto(chess)
    XCTAssertEqual(other, position)

    try position.setSquare(position.squareIndex("f1"), to: Piece("B"))
    try position.updateMarks("crazyhouse")
    XCTAssertEqual(try position.square(63), try Piece("-R"))
    XCTAssertEqual(try [position.squareName(63), position.squareName(62, game: "english")], ["h1", "1"])
    XCTAssertEqual(code(try position.squareName(64)), .outOfRange)
    XCTAssertEqual(try checkText("k7/8/8/8/8/8/8/K6P w - -", options: Options(game: "chess")).map(\.offset), [17])
  }

  func testNotesAndGames() throws {
    let fen = "7k/8/8/8/8/8/8/K7 w - - 3 40"
    let reading = try Feen.read(fen)
    XCTAssertEqual(try detect(fen), .fen)
    var reused = try Position("1 / G/g")
    XCTAssertEqual(try reused.readInto(fen).clocks, reading.clocks)
    XCTAssertEqual(code(try reused.readInto("8/9 w - -", from: .fen)), .rankLength)
    XCTAssertEqual(reused, reading.position)
    let shredder = try convert("4k3/8/8/8/8/8/8/4K2R w K - 0 1", to: .fen, options: Options(castling: .shredder))
    XCTAssertEqual(shredder.value, "4k3/8/8/8/8/8/8/4K2R w H - 0 1")
    var changed = try Position("4k^3/8/8/8/8/8/8/4K^2+R / W/w")
    try changed.swapSides()
    XCTAssertEqual(try changed.mirror(), .rightsDropped)
    XCTAssertEqual(changed.description, "r2k^4/8/8/8/8/8/8/3K^4 / w/W")
    XCTAssertEqual(code(try changed.swapSides(options: Options(game: "horde"))), .notSymmetric)
    XCTAssertEqual(try readChess(fen).chess, try reading.position.getChess())
    XCTAssertEqual(code(try readChess("8/8/8/8/8/8/8/K7 w - -")), .kingCount)
    let prefix = try readPrefix(fen + " moves e2e4")
    XCTAssertEqual(prefix.reading, reading)
    XCTAssertEqual(prefix.used, fen.utf8.count)
    XCTAssertEqual(reading.clocks, Clocks(halfmove: 3, moveNumber: 40))
    XCTAssertEqual(reading.notes, .clocksDropped)
    XCTAssertEqual(try repair("8 BPP/ C/c").notes.names, ["hands-merged", "hands-sorted"])
    XCTAssertEqual(code(try convert(fen, to: .feen, options: Options(exact: true))), .inexact)
    XCTAssertEqual(try Feen.read("4k3/8/8/8/8/8/8/4K3 w K -", options: Options(lenient: true)).notes, .rightsDropped)
    XCTAssertEqual(code(try reading.position.checkGame("chess\0960")), .unknownGame)
    let findings = try Position("P7/8/8/8/8/8/8/K^7 / W/w").checkGame("chess")
    XCTAssertEqual(findings.map(\.code), [.kingCount, .pawnOnBackRank])
  }
}
