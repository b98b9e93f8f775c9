import Feen
import XCTest

private struct Vector: Decodable {
  var input, output, rule, feen, fen, sfen, pdn: String?
  var valid: Bool?
  var squares, pieces, dimensions, game: Int?
  var args: [String]?
}

private func vectors(_ names: String...) throws -> [Vector] {
  let directory = URL(fileURLWithPath: #filePath).deletingLastPathComponent().path + "/../../../tests/vectors"
  return try names.flatMap { name in
    let lines = try Data(contentsOf: URL(fileURLWithPath: "\(directory)/\(name).jsonl")).split(separator: 10)
    XCTAssertFalse(lines.isEmpty)
    return try lines.map { try JSONDecoder().decode(Vector.self, from: $0) }
  }
}

/// What the command prints for these arguments, unless it refuses.
private func command(_ arguments: [String], _ input: String) throws -> String? {
  let flag = { (name: String) in arguments.firstIndex(of: name).map { arguments[$0 + 1] } }
  let notation = { (name: String) in (1...16).map(Notation.init).first { "\($0)" == flag(name) } }
  let options = Options(
    game: flag("--game"), styles: flag("--styles"), pieces: flag("--pieces"),
    turn: Side.allCases.first { "\($0)" == flag("--turn") })
  switch arguments[0] {
  case "check": return try Position(input).checkGame(options.game!).isEmpty ? "" : nil
  case "fmt": return try? repair(input).value
  default: return try? convert(input, from: notation("--from"), to: notation("--to") ?? .feen, options: options).value
  }
}

final class VectorTests: XCTestCase {
  func testFeen() throws {
    for vector in try vectors("feen") {
      let input = vector.input!
      XCTAssertEqual((try? validate(input)) != nil, vector.valid, input)
      do {
        let position = try Position(input)
        XCTAssertEqual(position.description, input)
        XCTAssertEqual(
          [position.squares.count, position.pieceCount, position.dimensions],
          [vector.squares, vector.pieces, vector.dimensions], input)
      } catch let error as FeenError {
        XCTAssertEqual(error.code.rule, vector.rule, input)
      }
    }
  }

  func testNotationsBothWays() throws {
    for vector in try vectors("chess", "xiangqi", "shogi", "pdn") {
      let text = (vector.fen ?? vector.sfen ?? vector.pdn)!
      let game = vector.game.map(String.init)
      let reading = try Feen.read(text, options: Options(game: game))
      XCTAssertEqual(reading.position.description, vector.feen)
      let exact = Options(game: game, clocks: reading.clocks, exact: true)
      XCTAssertEqual(try reading.position.write(to: reading.notation, options: exact).value, text)
    }
  }

  func testCases() throws {
    for vector in try vectors("cases-seed-notations", "cases-engine-notations", "cases-repairs") {
      XCTAssertEqual(try command(vector.args!, vector.input!), vector.output, vector.input!)
    }
  }
}
