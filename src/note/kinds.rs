numbered! {
    /// Something that was lost, assumed or repaired. Each number is one bit of a [`Notes`](crate::Notes).
    pub enum Note: u64 as "FEEN_NOTE" {
        /// The text could be in another notation too; the likelier one was taken.
        NotationAssumed = 0x1, "notation-assumed";
        /// No game was named, and the board may be another's: it was taken for international draughts, or for xiangqi although a piece stands where xiangqi's cannot.
        GameAssumed = 0x2, "game-assumed";
        /// The board was taken as generic, with the styles G/g: its size or letters are not those of chess, makruk, shogi or xiangqi, or its game or notation has no styles.
        StylesAssumed = 0x4, "styles-assumed";
        /// The notation cannot hold these styles; they were dropped.
        StylesDropped = 0x8, "styles-dropped";
        /// The notation cannot hold the pieces in hand; they were dropped.
        HandsDropped = 0x10, "hands-dropped";
        /// The notation cannot spell the pieces' marks as they are; they would read back changed.
        MarksChanged = 0x20, "marks-changed";
        /// An apostrophe was kept, but means an intermediate state in Enhanced FEEN and a derived style in FEEN.
        ApostropheKept = 0x40, "apostrophe-kept";
        /// Game names were shortened to their first letters.
        GameNamesShortened = 0x80, "game-names-shortened";
        /// Pieces were read as two characters each, since that makes the ranks even.
        TwoCharacterPieces = 0x100, "two-character-pieces";
        /// The game names its squares like a1; the numbers were counted from the top left.
        NumberingAssumed = 0x200, "numbering-assumed";
        /// The tag has a spurious first field; the second was taken as the turn.
        SpuriousField = 0x400, "spurious-field";
        /// The move counters were dropped.
        ClocksDropped = 0x800, "clocks-dropped";
        /// The move counters are not known; those of a game's start were written.
        ClocksDefaulted = 0x1000, "clocks-defaulted";
        /// The text does not say who is to move, or not as its game does; the first player was assumed.
        TurnAssumed = 0x2000, "turn-assumed";
        /// The castling or en passant field is missing; no such right was assumed.
        RightsAssumed = 0x4000, "rights-assumed";
        /// The hands field is missing; empty hands were assumed.
        HandsAssumed = 0x8000, "hands-assumed";
        /// The en passant square was dropped, since no capture there is legal.
        EnPassantDropped = 0x10000, "en-passant-dropped";
        /// Fields that only a variant has were dropped.
        FieldsDropped = 0x20000, "fields-dropped";
        /// The EPD operations were dropped.
        OperationsDropped = 0x40000, "operations-dropped";

        /// Extra whitespace was removed, or other whitespace became a space.
        WhitespaceFixed = 0x80000, "whitespace-fixed";
        /// Quotes round the text were removed.
        QuotesStripped = 0x100000, "quotes-stripped";
        /// Curly apostrophes became plain ones.
        ApostrophesReplaced = 0x200000, "apostrophes-replaced";
        /// Non-breaking or other Unicode spaces became plain ones.
        SpacesReplaced = 0x400000, "spaces-replaced";
        /// A hand count of 1 was removed.
        CountOfOneDropped = 0x800000, "count-of-one-dropped";
        /// A piece that a hand listed more than once is listed once, with its count.
        HandsMerged = 0x1000000, "hands-merged";
        /// A hand was put in canonical order.
        HandsSorted = 0x2000000, "hands-sorted";
        /// Style names were shortened to their first letters.
        StylesShortened = 0x4000000, "styles-shortened";

        /// The Variant tag names no known game; the position was read as if there were no tag.
        VariantUnknown = 0x8000000, "variant-unknown";
        /// A castling right or an en passant square that cannot be true, or cannot be mirrored, was dropped.
        RightsDropped = 0x10000000, "rights-dropped";
        /// Text beside the position was left out.
        TextDropped = 0x20000000, "text-dropped";
        /// The position was spelled as in a URL or in JSON, and was decoded.
        UrlDecoded = 0x40000000, "url-decoded";
        /// The word startpos was taken as the start of the game that is named.
        StartAssumed = 0x80000000, "start-assumed";
        /// Dashes or minus signs became hyphens.
        DashesReplaced = 0x100000000, "dashes-replaced";
        /// The position has a piece whose letter its game lacks; the piece was kept.
        LettersUnknown = 0x200000000, "letters-unknown";
        /// The record goes on with moves, which were not played; this is the position before them.
        MovesDropped = 0x400000000, "moves-dropped";
    }
}
