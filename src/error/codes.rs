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
        /// An option's value is malformed.
        InvalidOption = 6, "invalid-option";
        /// A game's name or GameType is not known.
        UnknownGame = 7, "unknown-game";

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

        /// The board is not the size of the game's.
        BoardSize = 500, "board-size";
        /// A piece is not one of the game's.
        ForeignPiece = 501, "foreign-piece";
        /// A player does not have exactly one king, on the board.
        KingCount = 502, "king-count";
        /// A chess pawn stands on the first or the last rank.
        PawnOnBackRank = 503, "pawn-on-back-rank";
        /// The player who is not to move is in check.
        WaitingSideInCheck = 504, "waiting-side-in-check";
        /// A piece has a mark that cannot be true of it.
        ImpossibleMark = 505, "impossible-mark";
        /// There are more of a kind of piece than a set of shogi or xiangqi has.
        TooManyOfAKind = 506, "too-many-of-a-kind";
        /// A shogi player has two unpromoted pawns on one file.
        TwoPawnsOnFile = 507, "two-pawns-on-file";
        /// A shogi piece stands where it could never move.
        ImmobilePiece = 508, "immobile-piece";
        /// A draughts piece stands on a square that is not played on.
        UnplayedSquare = 509, "unplayed-square";
        /// A chess player has more material than promotions allow.
        TooMuchMaterial = 510, "too-much-material";
        /// No move could have given the checks that a chess king is in.
        ImpossibleCheck = 511, "impossible-check";
        /// The generals of xiangqi face each other on an open file.
        FacingGenerals = 512, "facing-generals";
        /// A xiangqi piece stands where it can never go.
        UnreachableSquare = 513, "unreachable-square";
        /// A draughts man stands on the row where it would have been crowned.
        UncrownedMan = 514, "uncrowned-man";
        /// A draughts player has more pieces than the game starts with.
        TooManyMen = 515, "too-many-men";
        /// A hand holds a piece that the game does not let that player hold.
        WrongHand = 516, "wrong-hand";
        /// A player's style is not that of an army in the game.
        WrongStyle = 517, "wrong-style";
        /// A field of a FEN says what cannot be in the game, such as a count of checks that is too high.
        ImpossibleField = 518, "impossible-field";

        /// The text is longer than 524,288 bytes.
        TextTooLong = 600, "text-too-long";
        /// The board has more than 65,536 squares.
        TooManySquares = 601, "too-many-squares";
        /// Another crate in the program has put a stack or call limit on pest.
        ParserLimit = 602, "parser-limit";
        /// The hands of a notation other than FEEN hold more than 65,536 pieces.
        CountTooLarge = 603, "count-too-large";

        /// A notation other than FEEN is not UTF-8.
        NotUtf8 = 700, "not-utf8";
        /// A field is missing, extra or wrongly separated.
        BadFields = 701, "bad-fields";
        /// A board has a stray slash or a bad count of empty squares.
        BadBoard = 702, "bad-board";
        /// A piece on the board is malformed.
        BadPiece = 703, "bad-piece";
        /// A hand or a pocket is malformed.
        BadHand = 704, "bad-hand";
        /// The side to move is malformed.
        BadTurn = 705, "bad-turn";
        /// The game names of Enhanced FEEN are malformed.
        BadGameName = 706, "bad-game-name";
        /// A move counter is malformed or too large.
        BadClock = 707, "bad-clock";
        /// A square's name is malformed.
        BadSquare = 708, "bad-square";
        /// A range of draughts squares runs downwards.
        FallingRange = 709, "falling-range";
        /// A square is held by two different pieces.
        SquareConflict = 710, "square-conflict";
        /// A draughts square is off the board, or is not played on.
        OffBoard = 711, "off-board";
        /// A rank of FEN or SFEN is shorter or longer than the others.
        RankLength = 712, "rank-length";
        /// A castling right is malformed, or has no rook or no king.
        BadCastling = 713, "bad-castling";
        /// An en passant square is malformed, or no pawn has just passed it.
        BadEnPassant = 714, "bad-en-passant";
        /// An EPD operation is malformed.
        BadOperation = 715, "bad-operation";
        /// A list of moves follows the position.
        MoveList = 716, "move-list";
        /// The bytes of a packed position, or their hexadecimal digits, are malformed.
        BadBytes = 717, "bad-bytes";

        /// The text, or a name, is of no known notation.
        UnknownNotation = 800, "unknown-notation";
        /// The text could be in two notations.
        AmbiguousNotation = 801, "ambiguous-notation";
        /// The game must be named.
        GameNeeded = 802, "game-needed";
        /// The turn must be given.
        TurnNeeded = 803, "turn-needed";
        /// A piece of Expanded FEEN must be given a letter.
        UnknownPiece = 804, "unknown-piece";
        /// The position has more than two players.
        TooManyPlayers = 805, "too-many-players";
        /// The notation to write has no equivalent for the position.
        NoEquivalent = 806, "no-equivalent";
        /// An exact conversion was asked for, and there is a note.
        Inexact = 807, "inexact";
        /// The game that is named is not written in this notation.
        WrongGame = 808, "wrong-game";
        /// The game is not the same when it is mirrored, or when its sides are swapped.
        NotSymmetric = 809, "not-symmetric";
    }
}
