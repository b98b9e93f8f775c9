// Sizes and coordinates go from the outermost dimension to the innermost, as in [layer, rank, file].

import CFeen

/// One row of squares, and what parts it from the next.
public struct Segment: Hashable, Sendable {
  public var length: Int
  /// The number of slashes after it: 1 ends a rank, 2 a layer, and 0 the board.
  public var separator: Int

  public init(length: Int, separator: Int) {
    self.length = length
    self.separator = separator
  }
}

extension Position {
  /// Makes a position with no text. Give `sizes` for a regular shape, or `segments` for any.
  ///
  /// With no `squares` the board is empty. A hand may be in any order, and repeats are added up.
  public init(
    sizes: [Int] = [], segments: [Segment] = [], squares: [Piece?] = [],
    firstHand: [HandItem] = [], secondHand: [HandItem] = [],
    firstStyle: Character = "G", secondStyle: Character = "g", turn: Side = .first
  ) throws {
    let rows = segments.map { feen_segment(length: $0.length, separator: $0.separator) }
    let held = (firstHand + secondHand).map { feen_hand_item(piece: $0.piece.bits, count: $0.count) }
    // A pointer that stands for an array lasts only for the call that it is an argument of.
    func build(
      _ dimensions: UnsafePointer<Int>, _ rows: UnsafePointer<feen_segment>,
      _ pieces: UnsafePointer<feen_piece>, _ held: UnsafePointer<feen_hand_item>,
      _ out: UnsafeMutablePointer<OpaquePointer?>, _ error: Failure
    ) -> feen_status {
      var setup = feen_setup()
      setup.size = MemoryLayout<feen_setup>.stride
      (setup.sizes, setup.dimensions) = (dimensions, sizes.count)
      (setup.segments, setup.segment_count) = (rows, segments.count)
      (setup.squares, setup.square_count) = (pieces, squares.count)
      (setup.first_hand, setup.first_hand_count) = (held, firstHand.count)
      (setup.second_hand, setup.second_hand_count) = (held + firstHand.count, secondHand.count)
      (setup.first_style, setup.second_style) = (firstStyle.byte, secondStyle.byte)
      setup.turn = turn.raw
      return feen_build(&setup, out, error)
    }
    try self.init(creating: { build(sizes, rows, squares.map { $0?.bits ?? 0 }, held, $0, $1) })
  }

  /// The number of dimensions.
  public var dimensions: Int { inspect(feen_dimensions) }

  /// Each dimension's size, outermost first, or nil if the board is uneven.
  public var sizes: [Int]? {
    let sizes: [Int] = inspect { position in collect { feen_sizes(position, $0, $1) } }
    return sizes.isEmpty ? nil : sizes
  }

  /// The rows of any board, in written order.
  public var segments: [Segment] {
    let rows: [feen_segment] = inspect { position in collect { feen_segments(position, $0, $1) } }
    return rows.map { Segment(length: $0.length, separator: $0.separator) }
  }

  /// The index of the square at `coordinates`, outermost first.
  public func index(_ coordinates: [Int]) throws -> Int {
    var index = 0
    try inspect { position in
      try attempt { feen_index(position, coordinates, coordinates.count, &index, $0) }
    }
    return index
  }

  /// The coordinates of the square at `index`, outermost first.
  public func coordinates(_ index: Int) throws -> [Int] {
    let count = dimensions
    var found = [Int](repeating: 0, count: count)
    try inspect { position in try attempt { feen_coordinates(position, index, &found, count, $0) } }
    return found
  }

  /// The name of the square at `index` as a game has it, such as "7g" in shogi. With no game it is such
  /// as "e4" or "a1A".
  public func squareName(_ index: Int, game: String? = nil) throws -> String {
    try attempt { error in
      inspect { position in withName(game) { game in spell { feen_square_name(position, index, game, $0, $1, error) } } }
    }
  }

  /// The index of the square that has this name.
  public func squareIndex(_ name: String, game: String? = nil) throws -> Int {
    var index = 0
    try attempt { error in
      inspect { position in withName(game) { feen_square_index(position, name, name.utf8.count, $0, &index, error) } }
    }
    return index
  }
}
