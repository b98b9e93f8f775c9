numbered! {
    /// The kind of a fault. Numbers and names never change and are never reused.
    pub enum ErrorCode: i32 as "FEEN_ERROR" {
        /// A pointer that is required was NULL.
        NullPointer = 1, "null-pointer";
        /// An index or a coordinate is not on the board.
        OutOfRange = 2, "out-of-range";
        /// A number is none of the constants that its parameter takes.
        UnknownConstant = 3, "unknown-constant";
        /// Arguments contradict each other, or a struct's size is wrong.
        InvalidArgument = 4, "invalid-argument";
        /// A bug in the library was caught at the C boundary.
        Internal = 5, "internal";

        /// FEEN holds a byte outside ASCII.
        NonAscii = 100, "non-ascii";
        /// FEEN holds whitespace other than one space between fields.
        Whitespace = 101, "whitespace";
        /// FEEN does not have three fields.
        FieldCount = 102, "field-count";
        /// A segment has no squares, as when the placement starts or ends with a slash.
        EmptySegment = 103, "empty-segment";
        /// A piece is not an EPIN token.
        PieceToken = 104, "piece-token";
        /// A count of empty squares is zero or has a leading zero.
        EmptyCount = 105, "empty-count";
        /// The hands field does not have exactly one slash.
        HandsDelimiter = 106, "hands-delimiter";
        /// A hand count is below 2, has a leading zero or has no piece.
        HandCount = 107, "hand-count";
        /// The style-turn field does not have exactly one slash.
        StyleDelimiter = 108, "style-delimiter";
        /// A style is not one ASCII letter.
        StyleToken = 109, "style-token";
        /// The two styles have the same case.
        StyleCase = 110, "style-case";

        /// A hand lists one piece twice.
        HandAggregation = 200, "hand-aggregation";
        /// A hand is not in canonical order.
        HandOrder = 201, "hand-order";

        /// The board skips a dimension.
        Incoherent = 300, "incoherent";

        /// There are more pieces than squares.
        TooManyPieces = 400, "too-many-pieces";
        /// The board has no squares.
        NoSquares = 401, "no-squares";

        /// The text is longer than 524,288 bytes.
        TextTooLong = 600, "text-too-long";
        /// The board has more than 65,536 squares.
        TooManySquares = 601, "too-many-squares";
        /// Another crate in the program has put a stack or call limit on pest.
        ParserLimit = 602, "parser-limit";
    }
}
