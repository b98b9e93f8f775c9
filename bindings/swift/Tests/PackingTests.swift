import Feen
import XCTest

final class PackingTests: XCTestCase {
  func testBytesGoOutAndComeBack() throws {
    let bytes: [UInt8] = [0x10, 0, 0, 0, 0, 0, 0, 0x10, 0xba, 3, 8]
    let reading = try unpack(bytes, from: .binaryFen)
    XCTAssertEqual(reading.position, try Position("4k^3/8/8/8/8/8/8/4K^3 / W/w"))
    XCTAssertEqual(try reading.position.pack(to: .binaryFen, options: Options(clocks: reading.clocks)).value, bytes)
    XCTAssertThrowsError(try unpack([], from: .psfen))
    XCTAssertThrowsError(try reading.position.pack(to: .hcp))
  }

  func testDiagrams() throws {
    let reading = try read("手合割：十枚落ち")
    XCTAssertEqual(reading.notation, .kif)
    XCTAssertEqual(try read(reading.position.write(to: .csa).value).position, reading.position)
  }
}
