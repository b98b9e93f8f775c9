import Feen
import XCTest

final class EngineTests: XCTestCase {
  func testViewsGoOutAndComeBack() throws {
    let sfen = "4k4/9/9/9/9/9/9/9/4K4 w 2Pg 7"
    let shogi = try parseShogiPrefix(sfen + " moves G*5e")
    XCTAssertEqual([shogi.view[squares: 44], shogi.view[hands: .first, 0], shogi.view[hands: .second, 6]], [8, 2, 1])
    XCTAssertEqual(try parseShogi(sfen + "\r\n"), shogi)
    XCTAssertEqual(try serializeShogi(shogi.view, to: .sfen, options: Options(clocks: shogi.clocks)), sfen)
    XCTAssertThrowsError(try serializeShogi(Shogi(), to: .sfen))

    let xiangqi = try parseXiangqiPrefix("3k5/9/9/9/9/9/9/9/9/4K4 b moves d9e9")
    XCTAssertEqual(xiangqi.view[squares: 4], 7)
    XCTAssertEqual(try parseXiangqi(serializeXiangqi(xiangqi.view, to: .feen)).view, xiangqi.view)
  }

  func testAllowAndEnPassant() throws {
    let (fen, options) = ("B6b/8/8/8/2K5/5k2/8/b6B b - - 0 1", Options(allow: [.impossibleCheck]))
    XCTAssertThrowsError(try parseChess(fen))
    XCTAssertEqual(try serializeChess(parseChess(fen, options: options).view, to: .fen, options: options), fen)

    let idle = "4k3/8/8/8/4P3/8/8/4K3 b - e3; id x"
    XCTAssertEqual(try parseChessPrefix(idle).view.enPassant, 1 << 20)
    XCTAssertEqual(try parseChessPrefix(idle, options: Options(enPassant: .legal)).view.enPassant, 0)
  }
}
