notations! {
    text {
        /// FEEN 1.0.0.
        Feen = 1, "feen" => Position;
        /// Forsyth-Edwards Enhanced Notation, the FEEN of May 2025.
        Enhanced = 2, "enhanced" => super::Enhanced;
        /// Forsyth-Edwards Expanded Notation, the first draft of FEEN.
        Expanded = 3, "expanded" => super::Expanded;
        /// The FEN tag of Portable Draughts Notation 3.0.
        Pdn = 4, "pdn" => super::Pdn;
        /// FEN, X-FEN, Shredder-FEN and EPD, for chess and for other games.
        Fen = 5, "fen" => super::Fen;
        /// SFEN, for shogi.
        Sfen = 6, "sfen" => super::Sfen;
        /// A BOD diagram of shogi, which is also the header of KIF and KI2.
        Kif = 7, "kif" => super::kif::Kif;
        /// The position of a CSA record, for shogi.
        Csa = 8, "csa" => super::csa::Csa;
    }
    packed {
        /// Lichess's binary FEN. Its text is hexadecimal, and is never detected.
        BinaryFen = 9, "binary-fen" => super::binary_fen::BinaryFen;
        /// YaneuraOu's PackedSfen, for shogi. Its text is hexadecimal, and is never detected.
        Psfen = 10, "psfen" => super::packed_shogi::Psfen;
        /// Apery's HuffmanCodedPos, for shogi. Its text is hexadecimal, and is never detected.
        Hcp = 11, "hcp" => super::packed_shogi::Hcp;
    }
}
